export function solution(A: number[]): number {
  let best = 0;
  for (let p = 0; p < A.length; p++) {
    for (let q = p; q < A.length; q++) best = Math.max(best, A[q] - A[p]);
  }
  return best;
}
