function solution(A: number[]): number {
  let best = 0;
  let least = Infinity;
  for (let i = 0; i < A.length - 2; i++) {
    const mean = Math.min((A[i] + A[i + 1]) / 2, (A[i] + A[i + 1] + A[i + 2]) / 3);
    if (mean < least) [best, least] = [i, mean];
  }
  return best;
}
