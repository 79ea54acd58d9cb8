function twoSum(nums: number[], target: number): number[] {
  const order = [...nums.keys()].sort((a, b) => nums[a] - nums[b]);
  let [low, high] = [0, nums.length - 1];
  while (nums[order[low]] + nums[order[high]] !== target) {
    if (nums[order[low]] + nums[order[high]] < target) low++;
    else high--;
  }
  return [order[high], order[low]];
}
