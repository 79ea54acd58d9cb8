var findMin = function (nums) {
  let peak = 0;
  for (let jump = 4096; jump > 0; jump >>= 1) {
    if (peak + jump < nums.length && nums[peak + jump] > nums[0]) peak += jump;
  }
  return nums[(peak + 1) % nums.length];
};
