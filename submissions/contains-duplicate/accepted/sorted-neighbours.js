var containsDuplicate = function (nums) {
  nums.sort();
  return nums.some((value, i) => value === nums[i + 1]);
};
