export function solution(A: number[]): number {
  return Math.min(...A.flatMap((first) => A.map((second) => Math.abs(first + second))));
}
