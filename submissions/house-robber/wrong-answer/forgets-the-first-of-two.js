function rob(nums) {
  const best = nums.slice(0, 2);
  for (let i = 2; i < nums.length; i++) best[i] = Math.max(best[i - 1], best[i - 2] + nums[i]);
  return Math.max(...best);
}
