function solution(A: number[]): number {
  const best = [A[0]];
  for (let i = 1; i < A.length; i++) {
    let before = Number.MIN_VALUE;
    for (let j = Math.max(0, i - 6); j < i; j++) before = Math.max(before, best[j]);
    best[i] = before + A[i];
  }
  return best[A.length - 1];
}
