function containsDuplicate(nums: number[]): boolean {
  const counts: Record<string, number> = {};
  for (const value of nums) counts[value] = (counts[value] ?? 0) + 1;
  return Object.values(counts).some((count) => count > 1);
}
