import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Search in a rotated sorted array',
  topic: 'binary-search',
  difficulty: 'medium',
  points: { correctness: 100 },
  name: 'search',
  params: {
    nums: list(int(-10_000, 10_000), { min: 1, max: 5000, distinct: true }),
    target: int(-10_000, 10_000),
  },
  rules: {
    'nums is a rotation of an ascending list': (nums) =>
      nums.filter((value, i) => value > nums[(i + 1) % nums.length]).length <= 1,
  },
  repair: (nums, target) => {
    const sorted = nums.toSorted((a, b) => a - b);
    const cut = sorted.indexOf(nums[0]);
    return [[...sorted.slice(cut), ...sorted.slice(0, cut)], target];
  },
  returns: int(-1),
  growth: 'log N',
  // Reading all 5,000 items is too quick to tell from halving.
  performance: false,
  hints: [
    'Split the list at its middle. Can both halves be out of order?',
    'One half is always ascending, so its two ends tell whether the target can be in it. Keep that half if so, and else the other.',
  ],
  examples: [
    { args: [[15, 22, 40, -7, 3, 8], 3], result: 4 },
    { args: [[15, 22, 40, -7, 3, 8], 10], result: -1 },
  ],
  edges: {
    'the only item': [[7], 7],
    'not the only item': [[7], 2],
    'the first of two swapped': [[8, 3], 8],
    'the second of two swapped': [[8, 3], 3],
    'between two swapped': [[8, 3], 5],
    'not rotated': [[1, 3, 5, 7, 9], 7],
    'the first item of an ascending half': [[4, 5, 6, 1, 2], 4],
    'the last item of an ascending half': [[5, 1, 2, 3, 4], 4],
    'just before the drop': [[3, 4, 5, 6, 7, 1], 7],
    'just after the drop': [[7, 1, 2, 3, 4, 5], 1],
    'zero among negatives': [[-2, 0, -30, -9, -4], 0],
    'the least value': [[0, 10_000, -10_000], -10_000],
    'the greatest value': [[10_000, -10_000, 0], 10_000],
  },
});
