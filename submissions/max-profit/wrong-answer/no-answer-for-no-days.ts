function solution(A: number[]): number {
  let lowest = A[0];
  return Math.max(...A.map((price) => price - (lowest = Math.min(lowest, price))));
}
