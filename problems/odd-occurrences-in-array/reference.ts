// XOR does not depend on order, and a value XORed with itself is 0. So all pairs cancel, and the odd value is left.
// The values fit the 32 bits that ^ works on. One pass with no table: O(N).
export function solution(A: number[]): number {
  let unpaired = 0;
  for (const value of A) unpaired ^= value;
  return unpaired;
}
