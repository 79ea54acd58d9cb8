function solution(A: number[]): number {
  A.sort();
  for (let i = 0; i + 2 < A.length; i++) {
    if (A[i] + A[i + 1] > A[i + 2] && A[i + 1] + A[i + 2] > A[i] && A[i] + A[i + 2] > A[i + 1]) return 1;
  }
  return 0;
}
