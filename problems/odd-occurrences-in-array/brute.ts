export function solution(A: number[]): number {
  return A.filter((value) => A.filter((other) => other === value).length % 2 === 1)[0];
}
