// Any order that brings twins together will do.
function singleNumber(nums: number[]): number {
  nums.sort();
  let i = 0;
  while (nums[i] === nums[i + 1]) i += 2;
  return nums[i];
}
