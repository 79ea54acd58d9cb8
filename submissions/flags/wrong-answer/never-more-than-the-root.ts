function solution(A: number[]): number {
  const peaks = [...A.keys()].filter((i) => A[i] > A[i - 1] && A[i] > A[i + 1]);
  for (let flags = Math.floor(Math.sqrt(A.length)); flags > 0; flags--) {
    let planted = 0;
    let last = -Infinity;
    for (const peak of peaks) {
      if (peak - last < flags) continue;
      last = peak;
      if (++planted === flags) return flags;
    }
  }
  return 0;
}
