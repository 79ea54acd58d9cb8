import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Longest increasing subsequence',
  topic: 'dynamic-programming',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'lengthOfLIS',
  params: { nums: list(int(-10_000, 10_000), { min: 1, max: 2500, small: 14 }) },
  returns: int(1),
  growth: 'N log N',
  // This leaves room for a quadratic memo, with its three million text keys. Searches without one are exponential.
  limits: { timeFactor: 100, memoryMb: 512 },
  hints: [
    'Suppose you knew the longest rising selection that ends at each earlier element. Which of them can the next element extend?',
    'Of all selections of one length, only the least last value matters. Those values are sorted by length, so a binary search finds the one that each new element replaces.',
  ],
  examples: [{ args: [[6, 2, 8, 3, 3, 7, 1, 9]], result: 4 }],
  edges: {
    'one element': [[5]],
    'all equal': [[4, 4, 4, 4]],
    'rising': [[1, 2, 3, 4, 5]],
    'falling': [[5, 4, 3, 2, 1]],
    'rising in pairs': [[1, 1, 2, 2, 3, 3]],
    'the best ends before the last': [[2, 3, 4, 1]],
    'the best starts after the first': [[9, 1, 2, 3]],
    'the first rise is a trap': [[1, 9, 2, 3, 4]],
    'an earlier value comes again': [[2, 5, 8, 2, 5, 6, 7]],
    'through negatives and zero': [[-3, -1, 0, -2, 1]],
    'values of one and two digits': [[9, 10, 2, 11, 100]],
    'the least and greatest values': [[-10_000, 10_000, -10_000, 0, 10_000]],
  },
});
