export function solution(A: number[]): number {
  const peaks = [...A.keys()].slice(1, -1).filter((i) => A[i] > A[i - 1] && A[i] > A[i + 1]);
  const canPlant = (left: number, gap: number, free: number[]): boolean =>
    left === 0 ||
    free.some((peak) => {
      const farEnough = free.filter((other) => other - peak >= gap);
      return canPlant(left - 1, gap, farEnough);
    });
  let flags = peaks.length;
  while (!canPlant(flags, flags, peaks)) flags--;
  return flags;
}
