export function solution(N: number): number {
  let least = Number.POSITIVE_INFINITY;
  for (let a = 1; a <= N; a++) if (N % a === 0) least = Math.min(least, 2 * (a + N / a));
  return least;
}
