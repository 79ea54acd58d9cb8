function maxProduct(nums: number[]): number {
  let here = 1;
  let best = nums[0];
  for (const value of nums) {
    here = Math.max(value, here * value);
    best = Math.max(best, here);
  }
  return best;
}
