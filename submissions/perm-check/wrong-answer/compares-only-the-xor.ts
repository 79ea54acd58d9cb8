function solution(A: number[]): number {
  return A.reduce((bits, value, i) => bits ^ value ^ (i + 1), 0) === 0 ? 1 : 0;
}
