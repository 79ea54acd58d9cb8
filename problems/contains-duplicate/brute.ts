export function containsDuplicate(nums: number[]): boolean {
  return nums.some((value, i) => nums.some((other, j) => i !== j && value === other));
}
