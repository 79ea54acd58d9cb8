// Whoever sells on a given day should have bought at the lowest price up to then. Carry that price along: O(N).
export function solution(A: number[]): number {
  let lowest = Number.POSITIVE_INFINITY;
  let best = 0;
  for (const price of A) {
    lowest = Math.min(lowest, price);
    best = Math.max(best, price - lowest);
  }
  return best;
}
