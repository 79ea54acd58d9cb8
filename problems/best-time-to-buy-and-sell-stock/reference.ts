// The best purchase for a sale on any day is the lowest price up to then, which one pass can carry along: O(N).
export function maxProfit(prices: number[]): number {
  let lowest = prices[0];
  let best = 0;
  for (const price of prices) {
    lowest = Math.min(lowest, price);
    best = Math.max(best, price - lowest);
  }
  return best;
}
