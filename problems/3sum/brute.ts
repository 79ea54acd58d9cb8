export function threeSum(nums: number[]): number[][] {
  const triples = new Map<string, number[]>();
  for (let i = 0; i < nums.length; i++) {
    for (let j = 0; j < i; j++) {
      for (let k = 0; k < j; k++) {
        if (nums[i] + nums[j] + nums[k] !== 0) continue;
        const triple = [nums[i], nums[j], nums[k]];
        triples.set(triple.toSorted().join(), triple);
      }
    }
  }
  return [...triples.values()];
}
