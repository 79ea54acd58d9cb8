/** Whether the value at this index is greater than both its neighbours. The ends have only one, and are no peaks. */
export function isPeak(values: number[], index: number): boolean {
  const inside = index > 0 && index < values.length - 1;
  return inside && values[index] > values[index - 1] && values[index] > values[index + 1];
}
