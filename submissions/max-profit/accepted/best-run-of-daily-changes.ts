function solution(A: number[]): number {
  const changes = A.slice(1).map((price, i) => price - A[i]);
  const profits = [0];
  for (const change of changes) profits.push(Math.max(0, profits[profits.length - 1] + change));
  return Math.max(...profits);
}
