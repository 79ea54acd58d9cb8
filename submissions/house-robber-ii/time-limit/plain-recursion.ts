function rob(nums: number[]): number {
  const best = (i: number, end: number): number =>
    i >= end ? 0 : Math.max(best(i + 1, end), nums[i] + best(i + 2, end));
  return Math.max(best(1, nums.length), nums[0] + best(2, nums.length - 1));
}
