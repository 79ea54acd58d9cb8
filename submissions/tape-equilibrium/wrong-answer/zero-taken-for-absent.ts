function solution(A: number[]): number {
  const total = A.reduce((a, b) => a + b);
  let left = 0;
  let least: number | undefined;
  for (let i = 0; i < A.length - 1; i++) {
    left += A[i];
    const imbalance = Math.abs(total - 2 * left);
    if (!least || imbalance < least) least = imbalance;
  }
  return least!;
}
