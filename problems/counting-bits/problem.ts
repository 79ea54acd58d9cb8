import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Counting bits',
  topic: 'bits',
  difficulty: 'easy',
  points: { correctness: 100 },
  name: 'countBits',
  params: { n: int(0, 100_000, { small: 300 }) },
  returns: list(int(0)),
  growth: 'N',
  // Even the plainest solution is O(N log N).
  performance: false,
  hints: [
    'Can the count for a number be had from the count for a smaller one?',
    'Dropping the last binary digit halves a number. Its count is that of its half, and one more if it is odd.',
  ],
  examples: [
    { args: [6], result: [0, 1, 1, 2, 1, 2, 2] },
    { args: [0], result: [0] },
  ],
  edges: {
    one: [1],
    two: [2],
    'just below a power of two': [15],
    'a power of two': [16],
    'just above a power of two': [17],
    'more than a byte': [256],
  },
});
