function solution(A: number[]): number {
  const fibs = [1, 2];
  while (fibs[fibs.length - 1] <= A.length) fibs.push(fibs[fibs.length - 1] + fibs[fibs.length - 2]);
  const known = new Map<number, number>();
  function jumpsFrom(position: number): number {
    if (position === A.length) return 0;
    if (known.has(position)) return known.get(position)!;
    let best = Infinity;
    for (const fib of fibs) {
      const next = position + fib;
      if (next === A.length || A[next] === 1) best = Math.min(best, 1 + jumpsFrom(next));
    }
    known.set(position, best);
    return best;
  }
  const jumps = jumpsFrom(-1);
  return jumps === Infinity ? -1 : jumps;
}
