function solution(A: number[]): number {
  const peaks = [...A.keys()].filter((i) => A[i] > A[i - 1] && A[i] > A[i + 1]);
  for (let flags = Math.ceil(Math.sqrt(A.length)); flags > 0; flags--) {
    const planted = peaks.filter((peak, i) => i === 0 || peak - peaks[i - 1] >= flags).length;
    if (planted >= flags) return flags;
  }
  return 0;
}
