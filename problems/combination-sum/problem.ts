import { anyOrder, defineProblem, int, list } from 'tsjudge';

const MOST_COMBINATIONS = 149;

/** How many combinations there are for each total from 0 to the target. */
function counts(candidates: number[], target: number): number[] {
  const ways = [1, ...new Array<number>(target).fill(0)];
  for (const value of candidates) for (let total = value; total <= target; total++) ways[total] += ways[total - value];
  return ways;
}

export default defineProblem<[number[], number], number[][]>({
  title: 'Combinations with a given sum',
  topic: 'backtracking',
  difficulty: 'medium',
  performance: false,
  points: { correctness: 100 },
  name: 'combinationSum',
  params: {
    candidates: list(int(2, 40), { min: 1, max: 30, small: 8, distinct: true }),
    target: int(1, 40, { small: 22 }),
  },
  rules: {
    [`there are at most ${MOST_COMBINATIONS} combinations`]: (candidates, target) => counts(candidates, target)[target] <= MOST_COMBINATIONS,
  },
  repair: (candidates, target) => [candidates, counts(candidates, target).findLastIndex((ways) => ways <= MOST_COMBINATIONS)],
  returns: list(list(int(2, 40))),
  check: anyOrder('both'),
  complexity: 'exponential in the target',
  hints: [
    'Decide on one order for the numbers of a combination, so that you cannot build it in two ways.',
    'Add one number at a time, never going back to an earlier candidate, though the same one may come again. Stop when the target is met or passed.',
  ],
  examples: [{ args: [[6, 4, 9], 18], result: [[6, 6, 6], [6, 4, 4, 4], [9, 9]] }],
  edges: {
    'the least target': [[2], 1],
    'the target is a candidate': [[40], 40],
    'one number twenty times': [[2], 40],
    'even numbers and an odd target': [[2, 4, 6], 15],
    'a number too great comes first': [[30, 3, 2], 7],
    'numbers of one and two digits': [[10, 2, 11, 3], 6],
    'digits that run together alike': [[2, 22, 4, 24], 28],
    'the greatest target': [[7, 3, 11], 40],
  },
  limits: { smallMs: 2000 },
});
