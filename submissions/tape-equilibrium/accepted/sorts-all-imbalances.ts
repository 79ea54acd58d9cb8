function solution(A: number[]): number {
  const total = A.reduce((a, b) => a + b);
  let left = 0;
  const imbalances = A.slice(0, -1).map((value) => {
    left += value;
    return Math.abs(total - 2 * left);
  });
  return imbalances.sort((a, b) => a - b)[0];
}
