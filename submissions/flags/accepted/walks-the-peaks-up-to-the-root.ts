function solution(A: number[]): number {
  const peaks: number[] = [];
  for (let i = 1; i < A.length - 1; i++) {
    if (A[i] > A[i - 1] && A[i] > A[i + 1]) peaks.push(i);
  }
  if (peaks.length === 0) return 0;
  let best = 0;
  for (let flags = 1; flags <= Math.sqrt(A.length) + 1; flags++) {
    let planted = 1;
    let last = peaks[0];
    for (let i = 1; i < peaks.length; i++) {
      if (peaks[i] - last >= flags) {
        planted++;
        last = peaks[i];
      }
    }
    best = Math.max(best, Math.min(flags, planted));
  }
  return best;
}
