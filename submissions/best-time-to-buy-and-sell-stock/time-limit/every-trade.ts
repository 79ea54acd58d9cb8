function maxProfit(prices: number[]): number {
  let best = 0;
  for (let sale = 1; sale < prices.length; sale++) {
    for (let purchase = 0; purchase < sale; purchase++) best = Math.max(best, prices[sale] - prices[purchase]);
  }
  return best;
}
