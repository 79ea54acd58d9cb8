export function solution(N: number, A: number[]): number[] {
  const counters = Array.from({ length: N }, () => 0);
  for (const operation of A) {
    if (operation <= N) counters[operation - 1]++;
    else counters.fill(Math.max(...counters));
  }
  return counters;
}
