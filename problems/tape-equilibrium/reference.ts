// Moving the cut one place takes one item from the right sum to the left, so neither is ever added up again: O(N).
export function solution(A: number[]): number {
  let left = 0;
  let right = A.reduce((sum, value) => sum + value, 0);
  let least = Number.POSITIVE_INFINITY;
  for (let i = 0; i < A.length - 1; i++) {
    left += A[i];
    right -= A[i];
    least = Math.min(least, Math.abs(left - right));
  }
  return least;
}
