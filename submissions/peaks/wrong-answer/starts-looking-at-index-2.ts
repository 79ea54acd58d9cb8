function solution(A: number[]): number {
  const peaks: number[] = [];
  for (let i = 2; i < A.length - 1; i++) {
    if (A[i] > A[i - 1] && A[i] > A[i + 1]) peaks.push(i);
  }
  for (let blocks = peaks.length; blocks > 0; blocks--) {
    if (A.length % blocks !== 0) continue;
    let served = 0;
    for (const peak of peaks) {
      if (Math.floor(peak / (A.length / blocks)) === served) served++;
    }
    if (served === blocks) return blocks;
  }
  return 0;
}
