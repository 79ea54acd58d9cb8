// Whichever coin is paid last, the rest is a smaller amount paid in the fewest coins. Fill in the amounts from 0
// upward, trying each coin for each: O(coins · amount).
export function coinChange(coins: number[], amount: number): number {
  const fewest = [0];
  for (let sum = 1; sum <= amount; sum++) {
    fewest[sum] = Number.POSITIVE_INFINITY;
    for (const coin of coins) {
      if (coin <= sum) fewest[sum] = Math.min(fewest[sum], fewest[sum - coin] + 1);
    }
  }
  return Number.isFinite(fewest[amount]) ? fewest[amount] : -1;
}
