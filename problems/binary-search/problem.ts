import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Binary search',
  topic: 'binary-search',
  difficulty: 'easy',
  points: { correctness: 100 },
  name: 'search',
  params: {
    nums: list(int(-9999, 9999), { min: 1, max: 10_000, distinct: true, sorted: true }),
    target: int(-9999, 9999),
  },
  returns: int(-1),
  growth: 'log N',
  // Reading all 10,000 items is too quick to tell from halving.
  performance: false,
  hints: [
    'Compare the target with the middle item. Which items can you now rule out unseen?',
    'Keep the range of indexes that may still hold the target, and halve it until you hit the target or the range is empty.',
  ],
  examples: [
    { args: [[-8, -3, 4, 10, 27], 10], result: 3 },
    { args: [[-8, -3, 4, 10, 27], 5], result: -1 },
  ],
  edges: {
    'the only item': [[7], 7],
    'below the only item': [[7], 6],
    'above the only item': [[7], 8],
    'the first of two': [[3, 8], 3],
    'the second of two': [[3, 8], 8],
    'between two': [[3, 8], 5],
    'the first of many': [[1, 3, 5, 7, 9, 11], 1],
    'the last of many': [[1, 3, 5, 7, 9, 11], 11],
    'zero is the target': [[-4, 0, 6], 0],
    'zero is on the way': [[-9, -4, 0, 6, 8], 8],
    'values of one to three digits': [[2, 9, 10, 11, 100], 9],
    'the least value': [[-9999, 0, 9999], -9999],
    'the greatest value': [[-9999, 0, 9999], 9999],
  },
});
