// At least one side of the middle item is ascending, and its ends tell whether the target can lie in it. Either way
// half of the range goes: O(log N).
export function search(nums: number[], target: number): number {
  let low = 0;
  let high = nums.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (nums[middle] === target) return middle;
    const leftAscends = nums[low] <= nums[middle];
    const goLeft = leftAscends
      ? nums[low] <= target && target < nums[middle]
      : target < nums[middle] || target > nums[high];
    if (goLeft) high = middle - 1;
    else low = middle + 1;
  }
  return -1;
}
