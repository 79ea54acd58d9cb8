function rob(nums: number[]): number {
  const totals = [0, 0];
  nums.forEach((coins, i) => (totals[i % 2] += coins));
  return Math.max(...totals);
}
