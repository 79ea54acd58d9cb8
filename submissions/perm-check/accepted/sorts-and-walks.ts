function solution(A: number[]): number {
  return [...A].sort((a, b) => a - b).every((value, i) => value === i + 1) ? 1 : 0;
}
