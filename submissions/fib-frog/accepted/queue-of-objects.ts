function solution(A: number[]): number {
  const fibs = [1, 2];
  while (fibs[fibs.length - 1] <= A.length) fibs.push(fibs[fibs.length - 1] + fibs[fibs.length - 2]);
  const visited = new Set<number>();
  const queue = [{ position: -1, jumps: 0 }];
  while (queue.length > 0) {
    const { position, jumps } = queue.shift()!;
    for (const fib of fibs) {
      const next = position + fib;
      if (next === A.length) return jumps + 1;
      if (A[next] === 1 && !visited.has(next)) {
        visited.add(next);
        queue.push({ position: next, jumps: jumps + 1 });
      }
    }
  }
  return -1;
}
