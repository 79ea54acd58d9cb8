function canJump(nums, i = 0) {
  if (i + nums[i] >= nums.length - 1) return true;
  for (let leap = nums[i]; leap > 0; leap--) if (canJump(nums, i + leap)) return true;
  return false;
}
