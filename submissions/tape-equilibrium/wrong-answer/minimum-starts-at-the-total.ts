function solution(A: number[]): number {
  const total = A.reduce((a, b) => a + b);
  let left = 0;
  let least = Math.abs(total);
  for (let i = 0; i < A.length - 1; i++) {
    left += A[i];
    least = Math.min(least, Math.abs(total - 2 * left));
  }
  return least;
}
