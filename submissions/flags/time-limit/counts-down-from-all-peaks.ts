function solution(A: number[]): number {
  const peaks: number[] = [];
  for (let i = 1; i < A.length - 1; i++) {
    if (A[i] > A[i - 1] && A[i] > A[i + 1]) peaks.push(i);
  }
  for (let flags = peaks.length; flags > 0; flags--) {
    let planted = 1;
    let last = peaks[0];
    for (let i = 1; i < peaks.length && planted < flags; i++) {
      if (peaks[i] - last >= flags) {
        planted++;
        last = peaks[i];
      }
    }
    if (planted === flags) return flags;
  }
  return 0;
}
