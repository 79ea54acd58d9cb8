function solution(A: number[]): number {
  const peaks = [...A.keys()].filter((i) => A[i] > A[i - 1] && A[i] > A[i + 1]);
  for (let blocks = peaks.length; blocks > 0; blocks--) {
    if (A.length % blocks !== 0) continue;
    const served = new Set<number>();
    for (const peak of peaks) served.add(Math.floor(peak / (A.length / blocks)));
    if (served.size === blocks) return blocks;
  }
  return 0;
}
