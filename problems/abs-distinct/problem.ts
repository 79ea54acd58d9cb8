import { defineProblem, int, list } from 'tsjudge';

const LEAST = -2_147_483_648;
const GREATEST = 2_147_483_647;

export default defineProblem({
  title: 'Distinct absolute values',
  topic: 'two-pointers',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(LEAST, GREATEST), { min: 1, max: 100_000, sorted: true }) },
  returns: int(1),
  growth: 'N',
  hints: [
    'The list is sorted. Where can the item with the greatest absolute value be?',
    'Work inward from both ends: count the greater absolute value, and skip all its copies on both sides. A set of the absolute values works too, with more memory.',
  ],
  examples: [{ args: [[-5, -3, -1, 0, 3, 6]], result: 5 }],
  edges: {
    'one item': [[4]],
    'one zero': [[0]],
    'several zeros': [[-1, 0, 0, 0, 1]],
    'all equal': [[-2, -2, -2]],
    'a value and its opposite': [[-3, 3]],
    'all negative': [[-4, -3, -3, -1]],
    'all positive': [[1, 3, 3, 4]],
    'repeats on both sides': [[-2, -2, -2, -1, 1, 1, 2, 2]],
    'the two sides take turns': [[-5, -3, -1, 2, 4, 6]],
    'values of one and two digits': [[-10, -9, -2, 2, 10]],
    'the least value alone': [[LEAST]],
    'the least and greatest values': [[LEAST, GREATEST]],
    'the greatest value and its opposite': [[LEAST, LEAST, -GREATEST, 0, GREATEST]],
  },
});
