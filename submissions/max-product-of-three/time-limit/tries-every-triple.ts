function solution(A: number[]): number {
  let best = -Infinity;
  for (let i = 0; i < A.length; i++) {
    for (let j = i + 1; j < A.length; j++) {
      for (let k = j + 1; k < A.length; k++) best = Math.max(best, A[i] * A[j] * A[k]);
    }
  }
  return best;
}
