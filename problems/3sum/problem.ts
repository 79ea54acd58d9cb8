import { anyOrder, defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: '3Sum',
  topic: 'two-pointers',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'threeSum',
  params: { nums: list(int(-100_000, 100_000), { min: 3, max: 3000 }) },
  returns: list(list(int(-100_000, 100_000), { min: 3, max: 3 })),
  check: anyOrder('both'),
  growth: 'N^2',
  // The input is short for the work that it takes, and two loops that keep an object as a map must pass.
  limits: { timeFactor: 28 },
  hints: [
    'Fix the least value of the triple. How would a sorted list help to find the other two?',
    'Move two positions toward each other through the values after it: the left one if the sum is too low, else the right one. Step over repeats, so that no triple comes twice.',
  ],
  examples: [{ args: [[4, -7, 3, -2, -2, 4, 9]], result: [[-7, -2, 9], [-7, 3, 4], [-2, -2, 4]] }],
  edges: {
    'three zeros': [[0, 0, 0]],
    'many zeros': [[0, 0, 0, 0, 0, 0]],
    'two zeros are too few': [[0, 5, 0]],
    'only positives': [[1, 2, 3, 4]],
    'only negatives': [[-1, -2, -3, -4]],
    'a value cannot serve twice': [[-6, 3, 8]],
    'the least value twice': [[-3, 6, -3]],
    'the greatest value twice': [[3, -6, 3]],
    'every value twice': [[-5, 1, 4, -5, 1, 4]],
    'several triples share their least value': [[-10, 1, 9, 2, 8, 5, 5]],
    'values of one to three digits': [[100, -9, -91, 20, -11, 2, -102]],
    'the least and greatest values': [[-100_000, 100_000, 0, 50_000, 50_000, -50_000, -50_000]],
  },
});
