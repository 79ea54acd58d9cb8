function solution(A: number[]): number {
  A.sort();
  let best = Infinity;
  for (let left = 0, right = A.length - 1; left <= right; ) {
    const sum = A[left] + A[right];
    best = Math.min(best, Math.abs(sum));
    if (sum < 0) left++;
    else right--;
  }
  return best;
}
