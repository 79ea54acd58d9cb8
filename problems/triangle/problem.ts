import { defineProblem, int, list } from 'tsjudge';

const [LEAST, GREATEST] = [-2_147_483_648, 2_147_483_647];

export default defineProblem({
  title: 'Triangle',
  topic: 'sorting',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(LEAST, GREATEST), { min: 0, max: 100_000 }) },
  returns: int(0, 1),
  growth: 'N log N',
  hints: [
    'Suppose that you have picked the greatest of the three. Which two others give it the best chance?',
    'Sort by value, and look only at each three neighbours. They make a triangle if the sum of the first two is strictly greater than the third.',
  ],
  examples: [
    { args: [[10, 2, 5, 1, 8, 20]], result: 1 },
    { args: [[1, 2, 3]], result: 0 },
  ],
  edges: {
    empty: [[]],
    'one element': [[5]],
    'two elements': [[5, 5]],
    'three equal sides': [[1, 1, 1]],
    'two equal sides': [[5, 1, 5]],
    'exactly flat': [[3, 7, 4]],
    'just short of flat': [[3, 6, 4]],
    'a side of zero': [[0, 4, 4]],
    'all zero': [[0, 0, 0]],
    'all negative': [[-3, -4, -5, -4]],
    'a negative side': [[-4, 5, 6]],
    'only the three least fit': [[100, 3, 40, 4, 20, 5]],
    'only the three greatest fit': [[100, 1, 90, 2, 80, 4]],
    'only three in the middle fit': [[10, 1000, 11, 1, 12, -5]],
    'text order hides the triangle': [[9, 10, 11, 500]],
    'text order suggests a triangle': [[10, 50, 5, 1]],
    'three greatest values': [[GREATEST, GREATEST, GREATEST]],
    'a sum just past 32 bits': [[2 ** 30, GREATEST, 2 ** 30]],
    'flat at the greatest value': [[2 ** 30, GREATEST, 2 ** 30 - 1]],
    'three least values': [[LEAST, LEAST, LEAST]],
    'least and greatest values': [[GREATEST, LEAST, GREATEST, -1, LEAST]],
  },
});
