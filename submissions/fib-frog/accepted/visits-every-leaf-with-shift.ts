function solution(A: number[]): number {
  const lengths = [1, 2];
  while (lengths[lengths.length - 1] <= A.length) {
    lengths.push(lengths[lengths.length - 1] + lengths[lengths.length - 2]);
  }
  const jumpsTo = new Map([[-1, 0]]);
  const queue = [[-1, 0]];
  while (queue.length > 0) {
    const [from, jumps] = queue.shift() as number[];
    for (const length of lengths) {
      const to = from + length;
      if ((to === A.length || A[to] === 1) && !jumpsTo.has(to)) {
        jumpsTo.set(to, jumps + 1);
        queue.push([to, jumps + 1]);
      }
    }
  }
  return jumpsTo.get(A.length) ?? -1;
}
