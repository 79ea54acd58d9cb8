import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Slice with the least mean',
  topic: 'prefix-sums',
  difficulty: 'hard',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(-10_000, 10_000), { min: 2, max: 100_000 }) },
  returns: int(0),
  growth: 'N',
  // Making a small array for each slice is slow but linear, and trying every slice still takes many times this long.
  limits: { timeFactor: 3 },
  hints: [
    'If you cut a long slice in two, can both pieces have a greater mean than the whole?',
    'They cannot, and every longer slice splits into pieces of two or three items. So try only those two lengths at each start, and keep the earliest start in a tie.',
  ],
  examples: [{ args: [[4, 2, 2, 5, 1, 5, 8]], result: 1 }],
  edges: {
    'two items': [[10_000, -10_000]],
    'all are equal': [[3, 3, 3, 3]],
    'the last pair is best': [[5, 5, 5, 1, 1]],
    'the first three are best': [[1, 4, 1, 9, 2, 3]],
    'the last three are best': [[2, 3, 9, 1, 4, 1]],
    'the least item is not in the best slice': [[9, -5, 9, 0, 0]],
    'two pairs tie': [[9, 1, 1, 9, 1, 1]],
    'three tie with a later pair': [[9, 1, 4, 1, 9, 2, 2]],
    'a pair ties with a later three': [[9, 2, 2, 9, 1, 4, 1]],
    'means that differ by a sixth': [[0, 1, 9, 0, 1, 0]],
    'a mean of zero is best': [[5, 0, 0, 5, 1, 1]],
    'all negative': [[-3, -5, -8, -4, -10]],
    'the greatest values': [[10_000, 10_000, 10_000, 9999]],
  },
});
