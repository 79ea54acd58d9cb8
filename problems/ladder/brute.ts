function climbs(rungsLeft: number): number {
  if (rungsLeft < 0) return 0;
  return rungsLeft === 0 ? 1 : climbs(rungsLeft - 1) + climbs(rungsLeft - 2);
}

export function solution(A: number[], B: number[]): number[] {
  return A.map((rungs, i) => climbs(rungs) % 2 ** B[i]);
}
