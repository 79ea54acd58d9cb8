function topKFrequent(nums: number[], k: number): number[] {
  const counts = new Map<number, number>();
  for (const value of nums) counts.set(value, (counts.get(value) ?? 0) + 1);
  const byCount: number[] = [];
  counts.forEach((count, value) => (byCount[count] = value));
  return Object.values(byCount).reverse().slice(0, k);
}
