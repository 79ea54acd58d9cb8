function solution(A: number[]): number {
  const values = A.map(Math.abs);
  const total = values.reduce((a, b) => a + b, 0);
  const half = Math.floor(total / 2);
  const reachable = new Uint8Array(half + 1);
  reachable[0] = 1;
  let soFar = 0;
  for (const value of values) {
    soFar += value;
    for (let sum = Math.min(half, soFar); sum >= value; sum--) reachable[sum] |= reachable[sum - value];
    if (reachable[half]) break;
  }
  return total - 2 * reachable.lastIndexOf(1);
}
