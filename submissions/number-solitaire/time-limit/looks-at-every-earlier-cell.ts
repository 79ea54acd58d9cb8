function solution(A: number[]): number {
  const best = [A[0]];
  for (let i = 1; i < A.length; i++) {
    let before = -Infinity;
    for (let j = 0; j < i; j++) {
      if (i - j <= 6 && best[j] > before) before = best[j];
    }
    best[i] = before + A[i];
  }
  return best[A.length - 1];
}
