// The multiples in the range are first x K, ..., last x K, and one division finds each of those two factors: O(1).
export function solution(A: number, B: number, K: number): number {
  const first = Math.ceil(A / K);
  const last = Math.floor(B / K);
  return last - first + 1;
}
