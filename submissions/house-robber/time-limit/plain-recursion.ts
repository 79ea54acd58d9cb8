function rob(nums: number[], i = 0): number {
  return i >= nums.length ? 0 : Math.max(rob(nums, i + 1), nums[i] + rob(nums, i + 2));
}
