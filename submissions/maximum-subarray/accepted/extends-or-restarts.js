var maxSubArray = function (nums) {
  for (let i = 1; i < nums.length; i++) nums[i] += Math.max(0, nums[i - 1]);
  return Math.max(...nums);
};
