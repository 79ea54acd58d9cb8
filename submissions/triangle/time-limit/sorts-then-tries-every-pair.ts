function solution(A: number[]): number {
  A.sort((a, b) => a - b);
  for (let p = 0; p < A.length - 2; p++) {
    for (let q = p + 1; q < A.length - 1; q++) {
      if (A[p] + A[q] > A[q + 1]) return 1;
    }
  }
  return 0;
}
