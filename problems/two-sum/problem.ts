import { anyOrder, defineProblem, int, list } from 'tsjudge';

function pairCount(nums: number[], target: number): number {
  const counts = new Map<number, number>();
  let pairs = 0;
  for (const value of nums) {
    pairs += counts.get(target - value) ?? 0;
    counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return pairs;
}

/** Makes two of the values the pair, and drops each other value that would form a second one. */
function withOnePair(nums: number[], seed: number): [number[], number] {
  const first = Math.abs(seed) % nums.length;
  const second = (first + 1 + (Math.abs(nums[0]) % (nums.length - 1))) % nums.length;
  const values = Math.abs(nums[first] + nums[second]) > 1e9 ? nums.with(second, -nums[second]) : nums;
  const target = values[first] + values[second];
  const kept = new Set([values[first], values[second]]);
  const stays = (value: number, i: number): boolean => {
    if (i !== first && i !== second && kept.has(target - value)) return false;
    kept.add(value);
    return true;
  };
  return [values.filter(stays), target];
}

export default defineProblem({
  title: 'Two sum',
  topic: 'hashing',
  difficulty: 'easy',
  // At 10,000 values, trying every pair is not clearly slower than a clumsy use of a map.
  performance: false,
  points: { correctness: 100 },
  name: 'twoSum',
  params: { nums: list(int(-1e9, 1e9), { min: 2, max: 10_000 }), target: int(-1e9, 1e9) },
  rules: { 'exactly one pair of positions has the sum target': (nums, target) => pairCount(nums, target) === 1 },
  repair: withOnePair,
  returns: list(int(0, 9999), { min: 2, max: 2 }),
  check: anyOrder(),
  growth: 'N',
  hints: [
    'Once you pick one value, only one other value can complete it.',
    'Go through the list with a map from each value seen to its position. Look up the missing value before you add the present one.',
  ],
  examples: [{ args: [[5, 14, -4, 9, 20], 10], result: [1, 2] }],
  edges: {
    'two values': [[4, 9], 13],
    'two equal values': [[6, 1, 6], 12],
    'half the target comes once': [[5, 3, 7], 10],
    'the first and the last': [[8, 50, 60, 1], 9],
    'the last two': [[50, 60, 8, 1], 9],
    'two zeros': [[0, 7, 2, 0], 0],
    'a zero and the target': [[3, 9, 0], 9],
    'a negative target': [[-2, -9, -4, -30], -13],
    'a value above the target': [[1, 40, 2, -35], 5],
    'repeats outside the pair': [[1, 1, 1, 8, 1, 20], 28],
    'values of one to three digits': [[100, 9, 20, 3, 1000], 29],
    'the least and greatest values': [[1e9, 5, -1e9], 0],
    'the greatest target': [[1e9, 1e9 - 1, 1e9, 1], 1e9],
  },
});
