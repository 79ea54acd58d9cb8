function missingNumber(nums: number[]): number {
  const at = nums.sort().findIndex((x, i) => x !== i);
  return at < 0 ? nums.length : at;
}
