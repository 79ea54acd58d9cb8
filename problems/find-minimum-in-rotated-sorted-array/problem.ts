import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Find the minimum in a rotated sorted array',
  topic: 'binary-search',
  difficulty: 'medium',
  points: { correctness: 100 },
  name: 'findMin',
  params: { nums: list(int(-5000, 5000), { min: 1, max: 5000, distinct: true }) },
  rules: {
    'nums is a rotation of an ascending list': (nums) =>
      nums.filter((value, i) => value > nums[(i + 1) % nums.length]).length <= 1,
  },
  repair: (nums) => {
    const sorted = nums.toSorted((a, b) => a - b);
    const cut = sorted.indexOf(nums[0]);
    return [[...sorted.slice(cut), ...sorted.slice(0, cut)]];
  },
  returns: int(-5000, 5000),
  growth: 'log N',
  // Reading all 5,000 items is too quick to tell from halving.
  performance: false,
  hints: [
    'The list is two rising runs, and the minimum starts the second. How can you tell which run an item is in?',
    'An item greater than the last one lies before the minimum; any other lies at it or after it. Halve the range by that test.',
  ],
  examples: [
    { args: [[9, 14, 30, -6, 2]], result: -6 },
    { args: [[3, 8, 21]], result: 3 },
  ],
  edges: {
    'one item': [[7]],
    'two in order': [[4, 6]],
    'two swapped': [[6, 4]],
    'not rotated': [[1, 2, 3, 4, 5, 6]],
    'the minimum is second': [[6, 1, 2, 3, 4, 5]],
    'the minimum is in the middle': [[4, 5, 1, 2, 3]],
    'the minimum is last': [[2, 3, 4, 5, 6, 1]],
    'the minimum is zero': [[5, 8, 9, 0, 3]],
    'zero is the greatest': [[-2, 0, -30, -9, -4]],
    'values of one to three digits': [[11, 100, 9, 10]],
    'the least and greatest values': [[0, 5000, -5000]],
  },
});
