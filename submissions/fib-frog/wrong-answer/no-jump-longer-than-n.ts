function solution(A: number[]): number {
  const fibs: number[] = [];
  for (let a = 1, b = 2; a <= A.length; [a, b] = [b, a + b]) fibs.push(a);
  const best = new Array(A.length + 2).fill(Infinity);
  best[0] = 0;
  for (let i = 1; i < best.length; i++) {
    if (A[i - 1] === 0) continue;
    for (const fib of fibs) if (fib <= i) best[i] = Math.min(best[i], best[i - fib] + 1);
  }
  return best[A.length + 1] === Infinity ? -1 : best[A.length + 1];
}
