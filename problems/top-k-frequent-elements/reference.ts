// A count is at most N, so the values can be ordered by count with one bucket for each, and no sorting: O(N).
export function topKFrequent(nums: number[], k: number): number[] {
  const counts = new Map<number, number>();
  for (const value of nums) counts.set(value, (counts.get(value) ?? 0) + 1);
  const byCount: number[][] = [];
  for (const [value, count] of counts) {
    byCount[count] ??= [];
    byCount[count].push(value);
  }
  return byCount.flat().slice(-k);
}
