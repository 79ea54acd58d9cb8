import { defineProblem, inPlace, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Remove duplicates from a sorted array',
  topic: 'two-pointers',
  difficulty: 'easy',
  points: { correctness: 100 },
  name: 'removeDuplicates',
  params: { nums: list(int(-100, 100), { min: 1, max: 30_000, sorted: true }) },
  returns: inPlace('nums', list(int(-100, 100)), { upToResult: true }),
  growth: 'N',
  // Removing 30,000 items one by one takes about as long as a performance test allows.
  performance: false,
  hints: [
    'Equal values stand side by side. Do you need to remove anything, or is overwriting enough?',
    'Keep one index for reading and one for writing. Write an item only if it differs from the last one written.',
  ],
  examples: [{ args: [[-5, -5, 0, 3, 3, 3, 8]], result: [-5, 0, 3, 8] }],
  edges: {
    'one item': [[7]],
    'all are equal': [[4, 4, 4, 4]],
    'all differ': [[1, 2, 3, 4]],
    'repeats only at the front': [[1, 1, 1, 2, 3]],
    'repeats only at the back': [[1, 2, 3, 3, 3]],
    'zeros come first': [[0, 0, 1]],
    'minus one comes first': [[-1, -1, 0, 0]],
    'values of one to three digits': [[-10, -9, -9, 2, 10, 10, 100]],
    'the least and greatest values': [[-100, -100, 100, 100]],
  },
});
