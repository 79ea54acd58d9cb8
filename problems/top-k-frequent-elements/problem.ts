import { anyOrder, defineProblem, int, list } from 'tsjudge';

/** Every k that leaves no tie at the cut. */
export function clearCuts(nums: number[]): number[] {
  const counts = new Map<number, number>();
  for (const value of nums) counts.set(value, (counts.get(value) ?? 0) + 1);
  const falling = [...counts.values()].sort((a, b) => b - a);
  return falling.flatMap((count, i) => (count === falling[i + 1] ? [] : [i + 1]));
}

export default defineProblem({
  title: 'Top K frequent elements',
  topic: 'hashing',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'topKFrequent',
  params: { nums: list(int(-10_000, 10_000), { min: 1, max: 100_000 }), k: int(1, 20_001) },
  rules: {
    'nums has at least k different values, and the kth commonest is commoner than the next': (nums, k) =>
      clearCuts(nums).includes(k),
  },
  repair: (nums, k) => {
    const cuts = clearCuts(nums);
    return [nums, cuts[k % cuts.length]];
  },
  returns: list(int(-10_000, 10_000)),
  check: anyOrder(),
  growth: 'N',
  hints: [
    'Count each value first. How large can a count be?',
    'No count exceeds N, so put each value in a bucket numbered by its count, and empty the buckets from the highest down.',
  ],
  examples: [
    { args: [[7, -2, 7, 40, -2, 7, 9, -2, 40], 2], result: [7, -2] },
    { args: [[7, -2, 7, 40, -2, 7, 9, -2, 40], 3], result: [7, -2, 40] },
  ],
  edges: {
    'one value': [[3], 1],
    'one value throughout': [[-5, -5, -5, -5], 1],
    'all values once': [[4, 1, 3, 2], 4],
    'zero is the commonest': [[1, 0, 0], 1],
    'the commonest comes last': [[9, 8, 8, 1, 1, 1], 1],
    'a tie within the answer': [[1, 2, 3, 1, 2], 2],
    'a tie outside the answer': [[1, 2, 3, 3, 4], 1],
    'a value and its negative': [[-4, 4, -4, 6, 6, 6], 2],
    'counts of one and two digits': [[...Array<number>(9).fill(1), ...Array<number>(10).fill(2), 3, 3], 1],
    'the least and greatest values': [[10_000, -10_000, 0, -10_000, 10_000], 2],
  },
});
