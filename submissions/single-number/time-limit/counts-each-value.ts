function singleNumber(nums: number[]): number {
  return nums.find((x) => nums.filter((y) => y === x).length === 1)!;
}
