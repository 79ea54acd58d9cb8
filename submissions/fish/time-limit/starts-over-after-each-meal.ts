function solution(A: number[], B: number[]): number {
  let i = 0;
  while (i < A.length - 1) {
    if (B[i] === 1 && B[i + 1] === 0) {
      const eaten = A[i] < A[i + 1] ? i : i + 1;
      A.splice(eaten, 1);
      B.splice(eaten, 1);
      i = 0;
    } else {
      i++;
    }
  }
  return A.length;
}
