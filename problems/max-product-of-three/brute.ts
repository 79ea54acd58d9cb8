export function solution(A: number[]): number {
  let greatest = Number.NEGATIVE_INFINITY;
  for (let i = 0; i < A.length; i++) {
    for (let j = i + 1; j < A.length; j++) {
      for (let k = j + 1; k < A.length; k++) greatest = Math.max(greatest, A[i] * A[j] * A[k]);
    }
  }
  return greatest;
}
