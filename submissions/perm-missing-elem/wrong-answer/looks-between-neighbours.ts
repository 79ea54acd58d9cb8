function solution(A: number[]): number {
  A.sort((a, b) => a - b);
  for (let i = 1; i < A.length; i++) {
    if (A[i] - A[i - 1] > 1) return A[i] - 1;
  }
  return A.length + 1;
}
