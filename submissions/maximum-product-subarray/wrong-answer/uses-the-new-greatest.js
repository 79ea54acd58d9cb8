function maxProduct(nums) {
  let [low, high, best] = [1, 1, nums[0]];
  for (const value of nums) {
    high = Math.max(value, high * value, low * value);
    low = Math.min(value, high * value, low * value);
    best = Math.max(best, high);
  }
  return best;
}
