export function lengthOfLIS(nums: number[]): number {
  const rising: number[][] = [[]];
  for (const value of nums) {
    for (const kept of rising.filter((kept) => kept.every((earlier) => earlier < value))) rising.push([...kept, value]);
  }
  return Math.max(...rising.map((kept) => kept.length));
}
