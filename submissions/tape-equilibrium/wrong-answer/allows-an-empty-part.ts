function solution(A: number[]): number {
  const total = A.reduce((a, b) => a + b);
  let left = 0;
  let least = Infinity;
  for (const value of A) {
    left += value;
    least = Math.min(least, Math.abs(total - 2 * left));
  }
  return least;
}
