// A run's total is one running sum minus an earlier one, so the best run that ends here starts just after the least
// running sum so far. One pass: O(N).
export function maxSubArray(nums: number[]): number {
  let sum = 0;
  let leastSum = 0;
  let best = Number.NEGATIVE_INFINITY;
  for (const value of nums) {
    sum += value;
    best = Math.max(best, sum - leastSum);
    leastSum = Math.min(leastSum, sum);
  }
  return best;
}
