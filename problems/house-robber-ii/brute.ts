export function rob(nums: number[]): number {
  const n = nums.length;
  let best = 0;
  for (let chosen = 0; chosen < 2 ** n; chosen++) {
    const takesBothEnds = n > 1 && chosen & 1 && chosen >> (n - 1);
    if (chosen & (chosen >> 1) || takesBothEnds) continue;
    const total = nums.reduce((sum, coins, i) => (chosen & (1 << i) ? sum + coins : sum), 0);
    best = Math.max(best, total);
  }
  return best;
}
