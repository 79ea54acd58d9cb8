function solution(A: number[]): number {
  A.sort((a, b) => a - b);
  for (let i = 0; i < A.length - 1; i += 2) {
    if (A[i] !== A[i + 1]) return A[i];
  }
  return A[0];
}
