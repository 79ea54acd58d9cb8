var removeDuplicates = function (nums) {
  const firsts = [];
  for (let i = 0; i < nums.length; i = nums.lastIndexOf(nums[i]) + 1) firsts.push(nums[i]);
  nums.length = 0;
  return nums.push(...firsts);
};
