function solution(A: number[], B: number[]): number {
  let count = 0;
  let end: number | undefined;
  for (let i = 0; i < A.length; i++) {
    if (!end || A[i] > end) {
      count++;
      end = B[i];
    }
  }
  return count;
}
