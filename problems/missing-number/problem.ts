import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Missing number',
  topic: 'bits',
  difficulty: 'easy',
  points: { correctness: 100 },
  name: 'missingNumber',
  params: { nums: list(int(0, 10_000), { min: 1, max: 10_000, distinct: true }) },
  rules: { 'no value is greater than the length of nums': (nums) => nums.every((value) => value <= nums.length) },
  repair: (nums) => {
    const missing = nums.reduce((sum, value) => sum + value, 0) % (nums.length + 1);
    const ranks = new Map(nums.toSorted((a, b) => a - b).map((value, rank) => [value, rank]));
    return [nums.map((value) => ranks.get(value) ?? 0).map((rank) => (rank < missing ? rank : rank + 1))];
  },
  returns: int(0, 10_000),
  growth: 'N',
  // Searching 10,000 items for each number is too quick to tell from a single pass.
  performance: false,
  hints: [
    'You know exactly what a full list would hold. Can one number sum that up?',
    'Combine the integers from 0 to N and all items with XOR, so that each pair cancels. Subtracting one total from the other works too.',
  ],
  examples: [
    { args: [[4, 0, 1, 5, 2]], result: 3 },
    { args: [[2, 0, 3, 1]], result: 4 },
  ],
  edges: {
    'only zero': [[0]],
    'only one': [[1]],
    'zero is missing': [[3, 1, 2]],
    'the greatest is missing': [[0, 1, 2, 3, 4]],
    'the last but one is missing': [[0, 1, 2, 4]],
    'zero stands at the missing index': [[3, 0, 2]],
    'values of one and two digits': [[11, 10, 9, 8, 6, 5, 4, 3, 2, 1, 0]],
  },
});
