// The first house or the last is left alone, and without either the ring is a row. In a row, the best total up to a
// house either leaves that house, or adds it to the best total up to two houses back. Two passes: O(N).
export function rob(nums: number[]): number {
  if (nums.length === 1) return nums[0];
  return Math.max(bestInRow(nums.slice(1)), bestInRow(nums.slice(0, -1)));
}

function bestInRow(row: number[]): number {
  let bestBefore = 0;
  let best = 0;
  for (const coins of row) [bestBefore, best] = [best, Math.max(best, bestBefore + coins)];
  return best;
}
