export function twoSum(nums: number[], target: number): number[] {
  return [...nums.keys()].filter((i) => nums.some((other, j) => i !== j && nums[i] + other === target));
}
