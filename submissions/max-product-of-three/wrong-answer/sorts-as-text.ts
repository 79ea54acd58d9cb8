function solution(A: number[]): number {
  A.sort();
  const last = A.length - 1;
  return Math.max(A[last] * A[last - 1] * A[last - 2], A[0] * A[1] * A[last]);
}
