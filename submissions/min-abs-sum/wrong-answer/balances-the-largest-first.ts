function solution(A: number[]): number {
  return A.map(Math.abs)
    .sort((a, b) => b - a)
    .reduce((sum, value) => Math.abs(sum - value), 0);
}
