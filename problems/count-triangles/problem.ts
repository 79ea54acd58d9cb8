import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Count triangles',
  topic: 'two-pointers',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(1, 1e9), { max: 1000 }) },
  returns: int(0),
  growth: 'N^2',
  // With only 1,000 sticks, a tight cubic loop would come close to the usual limit.
  limits: { timeFactor: 0.75 },
  hints: [
    'If you know which of three sticks is the longest, how many of the conditions are left to check?',
    'Sort, fix the longest stick, and move two pointers inward over those before it. When a pair is long enough, so is its longer stick with each stick between them, so count those at once.',
  ],
  examples: [{ args: [[10, 2, 5, 1, 8, 12]], result: 4 }],
  edges: {
    'no sticks': [[]],
    'one stick': [[5]],
    'two sticks': [[5, 5]],
    'the least triangle': [[1, 1, 1]],
    'two sticks exactly as long as the third': [[2, 5, 3]],
    'two sticks just longer than the third': [[2, 4, 3]],
    'all equal': [[7, 7, 7, 7, 7]],
    'two long sticks and short ones': [[1, 9, 1, 9, 1]],
    'Fibonacci lengths make none': [[13, 8, 5, 3, 2, 1, 1]],
    'lengths of one, two and three digits': [[100, 9, 10, 2, 95]],
    'the greatest lengths': [[1e9, 1e9, 1e9, 1]],
    'flat and nearly flat at the greatest length': [[1e9, 5e8, 5e8, 5e8 + 1]],
  },
});
