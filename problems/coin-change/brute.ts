export function coinChange(coins: number[], amount: number): number {
  let purses = [{ sum: 0, count: 0 }];
  for (const coin of coins) {
    purses = purses.flatMap(({ sum, count }) =>
      Array.from({ length: Math.floor((amount - sum) / coin) + 1 }, (_, more) => ({
        sum: sum + more * coin,
        count: count + more,
      })),
    );
  }
  const counts = purses.filter(({ sum }) => sum === amount).map(({ count }) => count);
  return counts.length > 0 ? Math.min(...counts) : -1;
}
