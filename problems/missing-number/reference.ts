// The indexes and the length are the integers from 0 to N. XOR them with the items, and each number that is present
// cancels itself, which leaves the missing one: O(N) time and O(1) memory.
export function missingNumber(nums: number[]): number {
  let unpaired = nums.length;
  for (const [index, value] of nums.entries()) unpaired ^= index ^ value;
  return unpaired;
}
