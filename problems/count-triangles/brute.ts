export function solution(A: number[]): number {
  let count = 0;
  for (let P = 0; P < A.length; P++) {
    for (let Q = P + 1; Q < A.length; Q++) {
      for (let R = Q + 1; R < A.length; R++) {
        if (A[P] + A[Q] > A[R] && A[Q] + A[R] > A[P] && A[R] + A[P] > A[Q]) count++;
      }
    }
  }
  return count;
}
