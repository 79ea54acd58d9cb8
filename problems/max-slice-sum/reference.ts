// The best slice that ends at an element is that element alone, or it joined to the best slice that ends just before
// it. One pass finds them all: O(N).
export function solution(A: number[]): number {
  let endingHere = 0;
  let best = Number.NEGATIVE_INFINITY;
  for (const value of A) {
    endingHere = Math.max(value, endingHere + value);
    best = Math.max(best, endingHere);
  }
  return best;
}
