export function solution(A: number[]): number[] {
  return A.map((value) => A.filter((other) => value % other !== 0).length);
}
