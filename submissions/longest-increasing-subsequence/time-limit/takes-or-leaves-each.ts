function lengthOfLIS(nums: number[], i = 0, last = -Infinity): number {
  if (i === nums.length) return 0;
  const without = lengthOfLIS(nums, i + 1, last);
  return nums[i] > last ? Math.max(without, 1 + lengthOfLIS(nums, i + 1, nums[i])) : without;
}
