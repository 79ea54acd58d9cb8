function solution(A: number[]): number {
  const total = A.reduce((a, b) => a + b);
  let left = 0;
  return A.slice(0, -1).map((value) => Math.abs(total - 2 * (left += value))).sort()[0];
}
