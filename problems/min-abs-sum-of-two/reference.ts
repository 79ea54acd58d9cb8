// Sort, and start with the two ends. If their sum is positive, the right one can do no better with any other partner,
// so drop it; otherwise drop the left one. The ends may meet, as an item may pair with itself. O(N log N).
export function solution(A: number[]): number {
  const sorted = A.toSorted((a, b) => a - b);
  let left = 0;
  let right = sorted.length - 1;
  let least = Infinity;
  while (left <= right) {
    const sum = sorted[left] + sorted[right];
    least = Math.min(least, Math.abs(sum));
    if (sum > 0) right--;
    else left++;
  }
  return least;
}
