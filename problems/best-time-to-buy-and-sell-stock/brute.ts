export function maxProfit(prices: number[]): number {
  return Math.max(0, ...prices.flatMap((bought, day) => prices.slice(day + 1).map((sold) => sold - bought)));
}
