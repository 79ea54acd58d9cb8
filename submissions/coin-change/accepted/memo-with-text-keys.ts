function coinChange(coins: number[], amount: number): number {
  const known: Record<string, number> = {};
  function fewest(i: number, left: number): number {
    if (left === 0) return 0;
    if (left < 0 || i === coins.length) return Infinity;
    return (known[`${i},${left}`] ??= Math.min(fewest(i + 1, left), 1 + fewest(i, left - coins[i])));
  }
  const count = fewest(0, amount);
  return count === Infinity ? -1 : count;
}
