// A value XOR itself is 0, and XOR ignores order, so all pairs cancel and the lone value is left: O(N) time and O(1)
// memory.
export function singleNumber(nums: number[]): number {
  let lone = 0;
  for (const value of nums) lone ^= value;
  return lone;
}
