import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Missing integer',
  topic: 'counting',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(-1_000_000, 1_000_000), { min: 1, max: 100_000 }) },
  returns: int(1),
  growth: 'N',
  // A table of all 1,000,000 positive values is a fair solution, and costs as much on a short input as on a long one.
  limits: { timeFactor: 1.5 },
  hints: [
    'How large can the answer be, if A has N values?',
    'It is at most N + 1. Mark the values from 1 to N in a table, ignore all others, and find the first number without a mark.',
  ],
  examples: [
    { args: [[1, 3, 6, 4, 1, 2]], result: 5 },
    { args: [[1, 2, 3]], result: 4 },
    { args: [[-1, -3]], result: 1 },
  ],
  edges: {
    'only a one': [[1]],
    'only a two': [[2]],
    'only a zero': [[0]],
    'a duplicate before the gap': [[1, 1, 2]],
    'all the same': [new Array(256).fill(1)],
    'a run that starts at zero': [[0, 1, 2, 3]],
    'a run that starts above one': [[4, 5, 6, 2]],
    'negatives that mirror the gap': [[-2, 1, -2, 3]],
    'numbers of one and two digits': [[12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1]],
    'least and greatest values': [[-1_000_000, 1_000_000, 1]],
  },
});
