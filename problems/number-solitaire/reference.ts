const LONGEST_MOVE = 6;

// The best score on reaching a cell is its own number plus the best score among the six cells before it. Work that out
// from left to right: O(N).
export function solution(A: number[]): number {
  const best = [A[0]];
  for (let cell = 1; cell < A.length; cell++) {
    best.push(A[cell] + Math.max(...best.slice(-LONGEST_MOVE)));
  }
  return best[A.length - 1];
}
