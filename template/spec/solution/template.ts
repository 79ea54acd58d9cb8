export function longestRun(values: number[]): number {
  let [longest, run] = [0, 0];
  for (const [i, value] of values.entries()) {
    run = value === values[i - 1] ? run + 1 : 1;
    longest = Math.max(longest, run);
  }
  return longest;
}
