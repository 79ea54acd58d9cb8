function solution(A: number[]): number {
  let sum = 0;
  let best = 0;
  for (const value of A) {
    sum = Math.max(0, sum + value);
    best = Math.max(best, sum);
  }
  return best;
}
