function solution(A: number[]): number {
  const peaks = [...A.keys()].filter((i) => A[i] > A[i - 1] && A[i] > A[i + 1]);
  let best = 0;
  for (let blocks = 1; blocks <= peaks.length; blocks++) {
    if (A.length % blocks !== 0) continue;
    let served = 0;
    for (const peak of peaks) {
      if (Math.floor(peak / (A.length / blocks)) === served) served++;
    }
    if (served < blocks) break;
    best = blocks;
  }
  return best;
}
