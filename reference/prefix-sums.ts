/**
 * The sum of the first `i` values, for each `i` from 0 to N. Any slice then sums in O(1): the values from index `from`
 * to index `to`, both included, add up to `sums[to + 1] - sums[from]`.
 */
export function prefixSums(values: ArrayLike<number>): number[] {
  const sums = [0];
  for (let i = 0; i < values.length; i++) sums.push(sums[i] + values[i]);
  return sums;
}
