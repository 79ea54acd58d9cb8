export function solution(N: number): number {
  let count = 0;
  for (let d = 1; d <= N; d++) if (N % d === 0) count++;
  return count;
}
