const MOST_PAIRS = 1_000_000_000;

// A westbound car passes every eastbound car before it, so keep a running count of those: O(N).
export function solution(A: number[]): number {
  let eastbound = 0;
  let pairs = 0;
  for (const direction of A) {
    if (direction === 0) eastbound++;
    else pairs += eastbound;
  }
  return pairs > MOST_PAIRS ? -1 : pairs;
}
