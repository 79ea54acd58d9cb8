/**
 * The value that fills more than half of the list, if there is one. Cancelling two unequal values leaves a majority
 * in place, so only the value left uncancelled needs counting: O(N).
 */
export function majorityOf(values: number[]): number | undefined {
  let candidate: number | undefined;
  let lead = 0;
  for (const value of values) {
    if (lead === 0) candidate = value;
    lead += value === candidate ? 1 : -1;
  }
  const count = values.filter((value) => value === candidate).length;
  return 2 * count > values.length ? candidate : undefined;
}
