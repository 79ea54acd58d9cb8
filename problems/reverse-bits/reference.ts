// Read the bits from the lowest up, and append each to the result. Doubling, unlike <<, cannot turn the top bit into
// a sign. There are always 32 rounds: O(1).
export function reverseBits(n: number): number {
  let reversed = 0;
  for (let place = 0; place < 32; place++) reversed = reversed * 2 + ((n >>> place) & 1);
  return reversed;
}
