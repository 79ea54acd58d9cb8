function solution(A: number[]): number {
  A.sort((a, b) => a - b);
  const last = A.length - 1;
  return Math.max(A[0] * A[1], A[last - 1] * A[last - 2]) * A[last];
}
