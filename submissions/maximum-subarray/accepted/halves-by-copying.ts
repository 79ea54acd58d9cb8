function bestStart(values: number[]): number {
  let sum = 0;
  return values.reduce((best, value) => Math.max(best, (sum += value)), -Infinity);
}

function maxSubArray(nums: number[]): number {
  if (nums.length === 1) return nums[0];
  const [left, right] = [nums.slice(0, nums.length >> 1), nums.slice(nums.length >> 1)];
  return Math.max(maxSubArray(left), maxSubArray(right), bestStart([...left].reverse()) + bestStart(right));
}
