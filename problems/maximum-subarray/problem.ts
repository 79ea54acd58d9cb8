import { defineProblem, int, list, times } from 'tsjudge';

export default defineProblem({
  title: 'Maximum subarray',
  topic: 'maximum-slice',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'maxSubArray',
  params: { nums: list(int(-10_000, 10_000), { min: 1, max: 100_000 }) },
  returns: int(-10_000, 1e9),
  growth: 'N',
  hints: [
    'When is the run that you have built so far of no use to the elements after it?',
    'Keep the best total of a run that ends at the current element: it either extends the previous one or starts afresh. The answer is the greatest of these.',
  ],
  examples: [{ args: [[3, -5, 6, -2, 4, -7, 5]], result: 8 }],
  edges: {
    'one positive element': [[6]],
    'one negative element': [[-6]],
    'all negative': [[-8, -3, -10, -4]],
    'all positive': [[2, 5, 1]],
    'a zero among negatives': [[-4, 0, -2]],
    'a zero before a loss': [[0, -1]],
    'the first element alone': [[7, -9, 3]],
    'the last element alone': [[3, -9, 7]],
    'a dip worth crossing': [[5, -2, 5]],
    'the greatest element is left out': [[6, -20, 4, 4]],
    'the least and greatest values': [[10_000, -10_000, 10_000, 10_000, -10_000]],
  },
  large: { 'the greatest total': () => [times(100_000, () => 10_000)] },
});
