function rob(nums) {
  if (nums.length === 1) return nums[0];
  const row = nums[0] < nums.at(-1) ? nums.slice(1) : nums.slice(0, -1);
  return row.reduce(([a, b], coins) => [b, Math.max(b, a + coins)], [0, 0])[1];
}
