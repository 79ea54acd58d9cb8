// Remember where each value was seen. At the second value of the pair, the first is one look-up away: O(N).
export function twoSum(nums: number[], target: number): number[] {
  const positions = new Map<number, number>();
  for (const [i, value] of nums.entries()) {
    const partner = positions.get(target - value);
    if (partner !== undefined) return [partner, i];
    positions.set(value, i);
  }
  return [];
}
