export function solution(A: number[]): number {
  const peaks = [...A.keys()].slice(1, -1).filter((i) => A[i] > A[i - 1] && A[i] > A[i + 1]);
  let most = 0;
  for (let blocks = 1; blocks <= A.length; blocks++) {
    const length = A.length / blocks;
    const served = new Set(peaks.map((peak) => Math.floor(peak / length)));
    if (Number.isInteger(length) && served.size === blocks) most = blocks;
  }
  return most;
}
