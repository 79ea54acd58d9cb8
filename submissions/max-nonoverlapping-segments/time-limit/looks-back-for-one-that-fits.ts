function solution(A: number[], B: number[]): number {
  const best = [0];
  for (let i = 0; i < A.length; i++) {
    let j = i - 1;
    while (j >= 0 && B[j] >= A[i]) j--;
    best.push(Math.max(best[i], best[j + 1] + 1));
  }
  return best[A.length];
}
