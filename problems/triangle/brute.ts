export function solution(A: number[]): number {
  for (let p = 0; p < A.length; p++) {
    for (let q = p + 1; q < A.length; q++) {
      for (let r = q + 1; r < A.length; r++) {
        if (A[p] < A[q] + A[r] && A[q] < A[p] + A[r] && A[r] < A[p] + A[q]) return 1;
      }
    }
  }
  return 0;
}
