// The best choice always holds the greatest value. The other two are either the next greatest, or the two least,
// whose product is positive if both are negative. Sorting finds them all: O(N log N).
export function solution(A: number[]): number {
  const sorted = Int32Array.from(A).sort();
  const [third, second, greatest] = sorted.slice(-3);
  return Math.max(third * second * greatest, sorted[0] * sorted[1] * greatest);
}
