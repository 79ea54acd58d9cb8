import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'House robber',
  topic: 'dynamic-programming',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'rob',
  params: { nums: list(int(0, 400), { min: 1, max: 100, small: 14 }) },
  returns: int(0),
  growth: 'N',
  hints: [
    'The last house is either emptied or left alone. Which houses remain to choose from in each case?',
    'The best total up to a house is the greater of the best up to the one before, and its own coins plus the best up to two houses back.',
  ],
  examples: [{ args: [[6, 2, 3, 8, 4]], result: 14 }],
  edges: {
    'one house': [[7]],
    'one empty house': [[0]],
    'the first of two': [[9, 4]],
    'the second of two': [[4, 9]],
    'both ends': [[5, 1, 5]],
    'the middle alone': [[2, 9, 3]],
    'two houses skipped together': [[7, 1, 2, 7]],
    'the richest house is left': [[6, 8, 6]],
    'all equal': [[3, 3, 3, 3, 3]],
    'empty houses between': [[0, 4, 0, 0, 4, 0]],
    'the greatest values': [[400, 400, 0, 400, 400]],
  },
  large: { 'every house is full': () => [new Array<number>(100).fill(400)] },
});
