function solution(A: number[]): number {
  const sum = A.reduce((a, b) => a + b, 0);
  return sum === (A.length * (A.length + 1)) / 2 ? 1 : 0;
}
