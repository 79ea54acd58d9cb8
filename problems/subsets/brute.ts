export function subsets(nums: number[]): number[][] {
  return Array.from({ length: 2 ** nums.length }, (_, bits) => nums.filter((_, i) => (bits >> i) & 1));
}
