function solution(A: number[]): number {
  const peaks: number[] = [];
  for (let i = 1; i < A.length - 1; i++) {
    if (A[i] > A[i - 1] && A[i] > A[i + 1]) peaks.push(i);
  }
  for (let blocks = peaks.length; blocks > 0; blocks--) {
    if (A.length % blocks !== 0) continue;
    const size = A.length / blocks;
    let start = 0;
    while (start < A.length && peaks.some((peak) => peak >= start && peak < start + size)) start += size;
    if (start === A.length) return blocks;
  }
  return 0;
}
