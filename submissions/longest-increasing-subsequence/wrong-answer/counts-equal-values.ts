function lengthOfLIS(nums: number[]): number {
  const ends: number[] = [];
  for (const value of nums) {
    const at = ends.findIndex((end) => end > value);
    ends[at < 0 ? ends.length : at] = value;
  }
  return ends.length;
}
