function solution(A: number[]): number {
  const lengths = [1, 2];
  while (lengths[lengths.length - 1] <= A.length) {
    lengths.push(lengths[lengths.length - 1] + lengths[lengths.length - 2]);
  }
  const seen = new Set<number>();
  const queue = [[-1, 0]];
  while (queue.length > 0) {
    const [from, jumps] = queue.shift() as number[];
    if (from === A.length) return jumps;
    for (const length of lengths) {
      const to = from + length;
      if ((to === A.length || A[to] === 1) && !seen.has(to)) {
        seen.add(to);
        queue.push([to, jumps + 1]);
      }
    }
  }
  return -1;
}
