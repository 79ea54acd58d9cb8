import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Greatest product of three',
  topic: 'sorting',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(-1000, 1000), { min: 3, max: 100_000 }) },
  returns: int(),
  growth: 'N log N',
  hints: [
    'What can negative items do for a product?',
    'Sort by value. The best choice is either the three greatest items, or the two least together with the greatest.',
  ],
  examples: [{ args: [[-3, 1, 2, -2, 5, 6]], result: 60 }],
  edges: {
    'three items, with a negative product': [[-2, 3, 4]],
    'all negative': [[-5, -6, -4, -7, -10]],
    'two negatives beat two positives': [[-10, 1, 2, -9, 3]],
    'two positives beat two negatives': [[-3, 4, 5, -2, 6]],
    'only one positive': [[-1, -2, 5, -3]],
    'only one negative, and the greatest in size': [[-100, 1, 2, 3]],
    'zero beats every negative product': [[-1, -2, 0, -3]],
    'two positives, one negative and a zero': [[4, -1, 0, 5]],
    'the greatest value three times': [[5, 1, 5, 2, 5]],
    'the least value twice': [[-5, 5, -5, 4]],
    'numbers of one and two digits': [[9, 10, 8, 20, 7]],
    'the greatest product': [[-1000, 1000, -1000, 999]],
    'the least product': [[-1000, -1000, -1000]],
  },
});
