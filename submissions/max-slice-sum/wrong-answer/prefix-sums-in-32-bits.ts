function solution(A: number[]): number {
  const sums = new Int32Array(A.length + 1);
  let lowest = 0;
  let best = -Infinity;
  for (let i = 0; i < A.length; i++) {
    sums[i + 1] = sums[i] + A[i];
    best = Math.max(best, sums[i + 1] - lowest);
    lowest = Math.min(lowest, sums[i + 1]);
  }
  return best;
}
