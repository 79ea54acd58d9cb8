function coinChange(coins, amount) {
  if (amount === 0) return 0;
  const fewest = [0, ...Array(amount).fill(amount)];
  for (const coin of coins) {
    for (let sum = coin; sum <= amount; sum++) fewest[sum] = Math.min(fewest[sum], fewest[sum - coin] + 1);
  }
  return fewest[amount] === amount ? -1 : fewest[amount];
}
