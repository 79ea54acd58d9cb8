// Once Y is fixed, the parts are independent: the best slice that ends just before Y, and the best that starts just
// after it. Either may be empty, and neither may hold an end of A. One pass each way finds them for every Y: O(N).
export function solution(A: number[]): number {
  const last = A.length - 1;
  const before = A.map(() => 0);
  const after = A.map(() => 0);
  for (let y = 2; y < last; y++) before[y] = Math.max(0, before[y - 1] + A[y - 1]);
  for (let y = last - 2; y > 0; y--) after[y] = Math.max(0, after[y + 1] + A[y + 1]);
  let best = 0;
  for (let y = 1; y < last; y++) best = Math.max(best, before[y] + after[y]);
  return best;
}
