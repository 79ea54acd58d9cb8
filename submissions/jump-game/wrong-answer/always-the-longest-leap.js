function canJump(nums) {
  let i = 0;
  while (i < nums.length - 1 && nums[i] > 0) i += nums[i];
  return i >= nums.length - 1;
}
