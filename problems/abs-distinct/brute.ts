export function solution(A: number[]): number {
  return A.map(Math.abs).filter((value, i, all) => all.indexOf(value) === i).length;
}
