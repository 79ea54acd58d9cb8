function solution(A: number[]): number {
  const fibs = [2, 1];
  while (fibs[0] <= A.length) fibs.unshift(fibs[0] + fibs[1]);
  let best = Infinity;
  function jump(position: number, jumps: number): void {
    if (jumps >= best) return;
    if (position === A.length) {
      best = jumps;
      return;
    }
    for (const fib of fibs) {
      const next = position + fib;
      if (next === A.length || A[next] === 1) jump(next, jumps + 1);
    }
  }
  jump(-1, 0);
  return best === Infinity ? -1 : best;
}
