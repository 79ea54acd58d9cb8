function solution(A: number[]): number {
  A.sort((a, b) => Math.abs(a) - Math.abs(b));
  const sums = A.slice(1).map((value, i) => Math.abs(value + A[i]));
  return Math.min(2 * Math.abs(A[0]), ...sums);
}
