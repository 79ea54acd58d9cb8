function solution(A: number[]): number {
  let best = 0;
  for (let i = 1; i < A.length - 1; i++) {
    if (A[i] + A[i + 1] < A[best] + A[best + 1]) best = i;
  }
  return best;
}
