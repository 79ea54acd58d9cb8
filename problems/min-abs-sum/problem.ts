import { defineProblem, int, list, times } from 'tsjudge';

function copies(count: number, value: number): number[] {
  return times(count, () => value);
}

export default defineProblem({
  title: 'Least absolute sum',
  topic: 'dynamic-programming',
  difficulty: 'hard',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(-100, 100), { max: 20_000, small: 14 }) },
  returns: int(0),
  growth: 'N',
  complexity: 'O(N max(abs(A))^2)',
  // The reference sets the limits here, and a plain table of all sums, not half of them, takes several times as long.
  limits: { timeFactor: 3 },
  hints: [
    'The signs split the absolute values into two groups. Notice also how few different values there can be.',
    'Find the sum nearest to half of the total that a group can have, with a table of reachable sums. Take all copies of a value in one pass, by noting for each sum how many are still unused.',
  ],
  examples: [{ args: [[1, 5, 2, -2]], result: 0 }],
  edges: {
    'no items': [[]],
    'one zero': [[0]],
    'one negative item': [[-7]],
    'only zeros': [[0, 0, 0]],
    'zeros among others': [[0, 3, 0, -1]],
    'an even number of equal items': [[100, -100, 100, 100]],
    'an odd number of equal items': [[100, -100, 100]],
    'an odd total': [[1, 2, 4]],
    'one item outweighs the rest': [[1, -2, 100, 3]],
    'balancing the largest first fails': [[3, 3, 2, 2, 2]],
    'the running sum must leave the range of the items': [[3, 3, 3, 4, 5]],
    'an item would have to be used twice': [[2, 3, 7]],
    'values of one, two and three digits': [[9, 100, 10, 80]],
  },
  large: {
    'all of one value against all of another': [[...copies(99, 100), ...copies(100, 99)]],
    'one copy too few to balance': [[...copies(98, 100), ...copies(100, 99)]],
    'the greatest sum': () => [copies(20_000, -100)],
    'one small item among the greatest': () => [[...copies(19_999, 100), 3]],
    'only zeros, and many': () => [copies(20_000, 0)],
  },
});
