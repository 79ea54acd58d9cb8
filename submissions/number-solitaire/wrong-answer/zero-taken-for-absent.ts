function solution(A: number[]): number {
  const best = [A[0]];
  for (let i = 1; i < A.length; i++) {
    for (let die = 1; die <= 6 && die <= i; die++) {
      best[i] = Math.max(best[i] || -Infinity, best[i - die] + A[i]);
    }
  }
  return best[A.length - 1];
}
