import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Permutation check',
  topic: 'counting',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(1, 1e9, { small: 100_000 }), { min: 1, max: 100_000 }) },
  returns: int(0, 1),
  growth: 'N',
  hints: [
    'The right sum is not enough. In what ways can a single item spoil the array?',
    'An item may be greater than N, or repeat an earlier one. Mark each value in a table as you go: if neither happens, all of 1 to N are there.',
  ],
  examples: [
    { args: [[4, 1, 3, 2]], result: 1 },
    { args: [[4, 1, 3]], result: 0 },
  ],
  edges: {
    'only a one': [[1]],
    'only a two': [[2]],
    'two in falling order': [[2, 1]],
    'two ones': [[1, 1]],
    'a run that starts at two': [[3, 2, 4]],
    'one value is N + 1': [[1, 2, 4]],
    'no gap, but a repeat': [[1, 2, 3, 2]],
    'the greatest is N, with a repeat': [[3, 1, 3]],
    'the right sum': [[1, 4, 1]],
    'the right sum, least and greatest': [[1, 4, 4, 1]],
    'the right XOR, with no repeat': [[1, 4, 5]],
    'the right sum and XOR': [[1, 2, 3, 5, 5, 6, 6, 8]],
    'the right sum and sum of squares': [[1, 3, 3, 4, 4, 5, 8, 8, 9]],
    'the right sum and product': [[1, 2, 4, 4, 4, 5, 7, 9, 9]],
    'numbers of one and two digits': [[11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1]],
  },
  large: {
    'only the greatest value': [[1e9]],
    'a huge value among small ones': [[2, 1e9, 1]],
    'a permutation but for a huge value': (random) => [random.distinctInts(100_000, 1, 100_000).with(-1, 1e9)],
  },
});
