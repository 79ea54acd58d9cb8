function solution(A: number[]): number {
  if (A.length === 1) return Math.abs(2 * A[0]);
  A.sort((a, b) => a - b);
  let best = Infinity;
  for (let left = 0, right = A.length - 1; left < right; ) {
    const sum = A[left] + A[right];
    best = Math.min(best, Math.abs(sum));
    if (sum < 0) left++;
    else right--;
  }
  return best;
}
