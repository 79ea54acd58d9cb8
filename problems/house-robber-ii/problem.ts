import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'House robber in a ring',
  topic: 'dynamic-programming',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'rob',
  params: { nums: list(int(0, 1000), { min: 1, max: 100, small: 14 }) },
  returns: int(0),
  growth: 'N',
  hints: [
    'The first house and the last cannot both be emptied. What shape is left once you rule one of them out?',
    'Solve a straight row twice, without the first house and without the last, and take the better. A single house is a case of its own.',
  ],
  examples: [{ args: [[7, 2, 4, 1, 8]], result: 12 }],
  edges: {
    'one house': [[7]],
    'one empty house': [[0]],
    'the first of two': [[9, 4]],
    'the second of two': [[4, 9]],
    'three houses all touch': [[5, 1, 6]],
    'the first house is needed': [[9, 1, 5, 2]],
    'the last house is needed': [[2, 5, 1, 9]],
    'neither end is needed': [[1, 9, 1, 9, 1]],
    'the richer end is left': [[5, 9, 1, 4]],
    'two houses skipped together': [[1, 8, 1, 1, 8, 1]],
    'an odd ring of equals': [[3, 3, 3, 3, 3]],
    'the greatest values': [[1000, 0, 1000, 0, 1000]],
  },
  large: { 'every house is full': () => [new Array<number>(99).fill(1000)] },
});
