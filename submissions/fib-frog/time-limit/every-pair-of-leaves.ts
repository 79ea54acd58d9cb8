function solution(A: number[]): number {
  const lengths = new Set<number>();
  for (let a = 1, b = 2; a <= A.length + 1; [a, b] = [b, a + b]) lengths.add(a);
  const positions = [-1];
  const jumps = [0];
  for (let to = 0; to <= A.length; to++) {
    if (A[to] === 0) continue;
    let best = -1;
    for (let i = 0; i < positions.length; i++) {
      if (lengths.has(to - positions[i]) && (best < 0 || jumps[i] + 1 < best)) best = jumps[i] + 1;
    }
    if (to === A.length) return best;
    if (best > 0) {
      positions.push(to);
      jumps.push(best);
    }
  }
  return -1;
}
