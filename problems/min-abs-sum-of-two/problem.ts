import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Least absolute sum of two',
  topic: 'two-pointers',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(-1e9, 1e9), { min: 1, max: 100_000 }) },
  returns: int(0),
  growth: 'N log N',
  hints: [
    'If the sum of two items is too high, what sort of change could bring it nearer to zero?',
    'Sort, and start with a pointer at each end: move the right one in when the sum is positive, and otherwise the left one. Let them meet, since an item may be added to itself.',
  ],
  examples: [{ args: [[1, 4, -3]], result: 1 }],
  edges: {
    'one zero': [[0]],
    'only the greatest value': [[1e9]],
    'only the least value': [[-1e9]],
    'least and greatest values cancel': [[1e9, 7, -1e9]],
    'all positive': [[8, 3, 5]],
    'all negative': [[-8, -3, -5]],
    'a zero among others': [[-7, 0, 4]],
    'a positive item with itself is best': [[-20, 2, 9]],
    'a negative item with itself is best': [[20, -2, -9]],
    'the best sum is negative': [[-11, 10, 30]],
    'the best pair is far from zero': [[-100, -20, 7, 50, 101]],
    'repeated values': [[5, -8, 5, -8]],
    'values of one and two digits': [[-9, -10, -30, 4, 11, 100]],
  },
});
