function solution(A: number[], B: number[]): number {
  let count = 1;
  let end = B[0];
  for (let i = 1; i < A.length; i++) {
    if (A[i] > end) {
      count++;
      end = B[i];
    }
  }
  return count;
}
