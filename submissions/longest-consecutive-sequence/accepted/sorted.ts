function longestConsecutive(nums: number[]): number {
  const sorted = [...new Set(nums)].sort((a, b) => a - b);
  let [best, length] = [0, 0];
  sorted.forEach((value, i) => {
    length = value === sorted[i - 1] + 1 ? length + 1 : 1;
    best = Math.max(best, length);
  });
  return best;
}
