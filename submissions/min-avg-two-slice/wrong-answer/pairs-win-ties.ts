function solution(A: number[]): number {
  let best = 0;
  let least = Infinity;
  for (const length of [2, 3]) {
    for (let i = 0; i + length <= A.length; i++) {
      const mean = (A[i] + A[i + 1] + (length === 3 ? A[i + 2] : 0)) / length;
      if (mean < least) [best, least] = [i, mean];
    }
  }
  return best;
}
