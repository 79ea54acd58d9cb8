export function rob(nums: number[]): number {
  let best = 0;
  for (let chosen = 0; chosen < 2 ** nums.length; chosen++) {
    if (chosen & (chosen >> 1)) continue;
    const total = nums.reduce((sum, coins, i) => (chosen & (1 << i) ? sum + coins : sum), 0);
    best = Math.max(best, total);
  }
  return best;
}
