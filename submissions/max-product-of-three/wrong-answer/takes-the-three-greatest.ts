function solution(A: number[]): number {
  A.sort((a, b) => b - a);
  return A[0] * A[1] * A[2];
}
