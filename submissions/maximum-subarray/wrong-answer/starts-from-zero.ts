function maxSubArray(nums: number[]): number {
  let here = 0;
  let best = 0;
  for (const value of nums) {
    here = Math.max(0, here + value);
    best = Math.max(best, here);
  }
  return best;
}
