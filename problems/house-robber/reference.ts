// The best total up to a house either leaves that house, or adds it to the best total up to two houses back. Only the
// last two totals are needed: O(N).
export function rob(nums: number[]): number {
  let bestBefore = 0;
  let best = 0;
  for (const coins of nums) [bestBefore, best] = [best, Math.max(best, bestBefore + coins)];
  return best;
}
