function solution(A: number[]): number {
  const total = ((A.length + 1) * (A.length + 2)) >> 1;
  return total - A.reduce((sum, value) => sum + value, 0);
}
