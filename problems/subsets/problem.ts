import { anyOrder, defineProblem, int, list } from 'tsjudge';

const value = int(-10, 10);

export default defineProblem<[number[]], number[][]>({
  title: 'All subsets',
  topic: 'backtracking',
  difficulty: 'medium',
  performance: false,
  points: { correctness: 100 },
  name: 'subsets',
  params: { nums: list(value, { min: 1, max: 10, small: 7, distinct: true }) },
  returns: list(list(value)),
  check: anyOrder('both'),
  complexity: 'O(N · 2^N)',
  hints: [
    'Each number is either in a subset or out of it, whatever the others do.',
    'Start with the empty subset. For each number, keep all the subsets so far and add a copy of each with that number in it.',
  ],
  examples: [{ args: [[8, -2, 5]], result: [[], [8], [-2], [8, -2], [5], [8, 5], [-2, 5], [8, -2, 5]] }],
  edges: {
    'zero alone': [[0]],
    'a number and its opposite': [[10, -10]],
    'falling numbers': [[3, 2, 1, 0]],
    'digits that run together alike': [[1, 0, 10]],
  },
});
