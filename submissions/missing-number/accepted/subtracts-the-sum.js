var missingNumber = function (nums) {
  return nums.reduce((rest, x) => rest - x, (nums.length * (nums.length + 1)) / 2);
};
