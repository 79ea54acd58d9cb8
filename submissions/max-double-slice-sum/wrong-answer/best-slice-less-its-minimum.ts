function solution(A: number[]): number {
  let sum = 0;
  let least = Infinity;
  let best = 0;
  for (let i = 1; i < A.length - 1; i++) {
    sum += A[i];
    least = Math.min(least, A[i]);
    best = Math.max(best, sum - least);
    if (sum - least < 0) {
      sum = 0;
      least = Infinity;
    }
  }
  return best;
}
