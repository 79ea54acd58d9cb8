export function singleNumber(nums: number[]): number {
  return nums.filter((value) => nums.indexOf(value) === nums.lastIndexOf(value))[0];
}
