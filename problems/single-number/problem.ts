import { defineProblem, int, list } from 'tsjudge';

/** The values that occur an odd number of times. */
function unpaired(nums: number[]): number[] {
  const open = new Set<number>();
  for (const value of nums) if (!open.delete(value)) open.add(value);
  return [...open];
}

export default defineProblem({
  title: 'Single number',
  topic: 'bits',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  name: 'singleNumber',
  params: { nums: list(int(-30_000, 30_000), { min: 1, max: 30_000 }) },
  rules: {
    'one value occurs once, and every other twice': (nums) =>
      unpaired(nums).length === 1 && nums.length === 2 * new Set(nums).size - 1,
  },
  repair: (nums) => {
    const counts = new Map<number, number>();
    const kept = nums.filter((value) => {
      const count = counts.get(value) ?? 0;
      counts.set(value, count + 1);
      return count < 2;
    });
    const lone = unpaired(kept);
    if (lone.length === 0) return [kept.slice(1)];
    const middle = lone.length >> 1;
    return [[...lone.slice(middle + 1), ...kept, ...lone.slice(0, middle)]];
  },
  returns: int(-30_000, 30_000),
  growth: 'N',
  hints: [
    'Is there an operation that undoes itself when you apply it with the same value again?',
    'XOR does, and the order makes no difference to it. Combine all items with it, and the pairs vanish.',
  ],
  examples: [{ args: [[8, -3, 5, 8, 0, 5, 0]], result: -3 }],
  edges: {
    'one item': [[7]],
    'it comes first and is the greatest': [[9, 4, 4]],
    'it comes last and is the least': [[4, 6, 4, 6, 1]],
    'it stands between twins': [[4, 5, 4]],
    'it is zero': [[3, 0, 3]],
    'zeros are a pair': [[0, 2, 0]],
    'its opposite is a pair': [[6, -6, 6]],
    'the least value': [[30_000, -30_000, 30_000]],
    'the greatest value': [[-30_000, -30_000, 30_000]],
  },
});
