// The signs split the absolute values into two groups, so look for the group whose sum is nearest to half of the total.
// Take all copies of a value in one pass, by noting for each sum how many copies are left once it is reached, or -1 if
// it cannot be. That makes max passes over at most N * max sums: O(N * max^2).
export function solution(A: number[]): number {
  const values = A.map(Math.abs);
  const total = values.reduce((sum, value) => sum + value, 0);
  const copies = new Int32Array(values.reduce((most, value) => Math.max(most, value), 0) + 1);
  for (const value of values) copies[value]++;
  const copiesLeft = new Int32Array(Math.floor(total / 2) + 1).fill(-1);
  copiesLeft[0] = 0;
  for (let value = 1; value < copies.length; value++) {
    for (let sum = 0; sum < copiesLeft.length; sum++) {
      if (copiesLeft[sum] >= 0) copiesLeft[sum] = copies[value];
      else if (sum >= value && copiesLeft[sum - value] > 0) copiesLeft[sum] = copiesLeft[sum - value] - 1;
    }
  }
  return total - 2 * copiesLeft.findLastIndex((left) => left >= 0);
}
