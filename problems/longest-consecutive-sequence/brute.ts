export function longestConsecutive(nums: number[]): number {
  const values = nums.filter((value, i) => nums.indexOf(value) === i);
  const countFrom = (low: number, high: number): number => values.filter((one) => low <= one && one <= high).length;
  const sizes = values.flatMap((low) =>
    values.filter((high) => countFrom(low, high) === high - low + 1).map((high) => high - low + 1),
  );
  return Math.max(0, ...sizes);
}
