// An item that is greater than the last of the range lies before the drop, so the minimum is to its right. Any other
// is the minimum or lies after it. Each comparison halves the range: O(log N).
export function findMin(nums: number[]): number {
  let low = 0;
  let high = nums.length - 1;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (nums[middle] > nums[high]) low = middle + 1;
    else high = middle;
  }
  return nums[low];
}
