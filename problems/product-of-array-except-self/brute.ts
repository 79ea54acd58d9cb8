export function productExceptSelf(nums: number[]): number[] {
  return nums.map((_, i) => nums.toSpliced(i, 1).reduce((product, value) => product * value));
}
