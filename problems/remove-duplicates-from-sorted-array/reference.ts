// The first `kept` items are the different values so far. Equal values stand together, so an item is new exactly if
// it differs from the last one kept. Writing never overtakes reading: O(N) time and O(1) memory.
export function removeDuplicates(nums: number[]): number {
  let kept = 1;
  for (const value of nums) {
    if (value !== nums[kept - 1]) nums[kept++] = value;
  }
  return kept;
}
