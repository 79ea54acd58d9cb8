function twoSum(nums, target) {
  const positions = new Map(nums.map((value, i) => [value, i]));
  const first = nums.findIndex((value) => positions.has(target - value));
  return [first, positions.get(target - nums[first])];
}
