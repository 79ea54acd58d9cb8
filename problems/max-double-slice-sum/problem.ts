import { defineProblem, int, list, times } from 'tsjudge';

export default defineProblem({
  title: 'Max double slice sum',
  topic: 'maximum-slice',
  difficulty: 'hard',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(-10_000, 10_000), { min: 3, max: 100_000 }) },
  returns: int(0),
  growth: 'N',
  // Building a list with unshift is quadratic, but quick enough to come close to the usual limit.
  limits: { timeFactor: 0.7 },
  hints: [
    'Which of the three indexes, once fixed, leaves two separate problems?',
    'For each Y, add the best sum that ends just before it to the best that starts just after it, with one pass from each side. Neither is below 0, and neither may use the first or last element.',
  ],
  examples: [{ args: [[3, 2, 6, -1, 4, 5, -1, 2]], result: 17 }],
  edges: {
    'three elements': [[5, 7, 9]],
    'the left part is empty': [[9, 1, 5, 9]],
    'the right part is empty': [[9, 5, 1, 9]],
    'all negative': [[-3, -1, -2, -5, -4]],
    'all zero': [[0, 0, 0, 0]],
    'all positive, yet one is left out': [[9, 4, 2, 5, 3, 9]],
    'the ends never count': [[100, -1, -1, -1, 100]],
    'one gain among losses': [[-5, -5, -5, 7, -5, -5, -5]],
    'a deep dip is skipped': [[0, 5, -100, 6, 0]],
    'a dip of two cannot be skipped': [[0, 5, -100, -100, 6, 0]],
    'one dip is skipped, another crossed': [[0, 5, -2, 5, -9, 5, 0]],
    'the least element is not the one to skip': [[0, 1, -50, -40, 6, -3, 7, 0]],
    'the left part starts late': [[0, 10, -5, -20, 3, 4, -2, 9, 0]],
    'the right part ends early': [[0, 9, -2, 4, 3, -20, -5, 10, 0]],
    'least and greatest values': [[-10_000, 10_000, -10_000, 10_000, 10_000, -10_000]],
  },
  large: {
    'the greatest sum': () => [times(100_000, () => 10_000)],
  },
});
