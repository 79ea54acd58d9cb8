import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Distinct values',
  topic: 'sorting',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(-1e6, 1e6), { max: 100_000 }) },
  returns: int(0),
  growth: 'N log N',
  // A table of all 2,000,001 possible values is a fair solution, and costs as much on a short input as on a long one.
  limits: { timeFactor: 2.5 },
  hints: [
    'Searching the array again for each value is slow. What would make a repeat easy to spot?',
    'Sort the values, and count the first and each that differs from the one before it. Putting them all in a set and taking its size works too.',
  ],
  examples: [{ args: [[2, 1, 1, 2, 3, 1]], result: 3 }],
  edges: {
    empty: [[]],
    'one item': [[5]],
    'only a zero': [[0]],
    'all are equal': [[7, 7, 7]],
    'all are different': [[3, 1, 2]],
    'several zeros': [[0, 1, 0, 0]],
    'the first item comes again': [[4, 5, 4]],
    'all negative': [[-1, -2, -1]],
    'values that differ only in sign': [[-3, 3, -1, 1]],
    'the least and greatest values': [[1e6, -1e6, 0, 1e6, -1e6]],
  },
});
