function solution(A: number[]): number {
  return A.sort().every((value, i) => value === i + 1) ? 1 : 0;
}
