var search = function (nums, target, from = 0, to = nums.length) {
  if (to - from === 1) return nums[from] === target ? from : -1;
  const half = (from + to) >> 1;
  return target < nums[half] ? search(nums, target, from, half) : search(nums, target, half, to);
};
