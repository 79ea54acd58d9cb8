function longestConsecutive(nums: number[]): number {
  const all = new Set(nums);
  let best = 0;
  for (const value of nums.filter((one) => !all.has(one - 1))) {
    let length = 1;
    while (all.has(value + length)) length++;
    best = Math.max(best, length);
  }
  return best;
}
