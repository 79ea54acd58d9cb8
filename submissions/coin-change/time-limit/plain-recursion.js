function coinChange(coins, amount) {
  if (amount <= 0) return amount === 0 ? 0 : -1;
  let best = -1;
  for (const coin of coins) {
    const rest = coinChange(coins, amount - coin);
    if (rest >= 0 && (best < 0 || rest + 1 < best)) best = rest + 1;
  }
  return best;
}
