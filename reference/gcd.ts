/** Euclid's algorithm: what divides both numbers also divides the remainder. O(log(a + b)). */
export function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}
