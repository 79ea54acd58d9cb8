export function solution(A: number[]): number {
  return A.filter((value, i) => !A.slice(0, i).includes(value)).length;
}
