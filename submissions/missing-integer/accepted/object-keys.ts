function solution(A: number[]): number {
  const seen: Record<number, boolean> = {};
  for (const value of A) seen[value] = true;
  let answer = 1;
  while (seen[answer]) answer++;
  return answer;
}
