function solution(A: number[]): number {
  let left = 0;
  let best = 0;
  for (let y = 1; y < A.length - 1; y++) {
    let sum = left;
    best = Math.max(best, sum);
    for (let i = y + 1; i < A.length - 1 && sum >= 0; i++) {
      sum += A[i];
      if (sum > best) best = sum;
    }
    left = Math.max(0, left + A[y]);
  }
  return best;
}
