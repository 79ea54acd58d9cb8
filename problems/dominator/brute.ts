export function solution(A: number[]): number {
  return A.findLastIndex((value) => A.filter((other) => other === value).length > A.length / 2);
}
