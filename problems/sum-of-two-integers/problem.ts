import { defineProblem, int } from 'tsjudge';

export default defineProblem({
  title: 'Sum of two integers',
  topic: 'bits',
  difficulty: 'medium',
  points: { correctness: 100 },
  name: 'getSum',
  params: { a: int(-1000, 1000), b: int(-1000, 1000) },
  size: { min: 0, max: 1000, small: 1000, of: (a, b) => Math.max(Math.abs(a), Math.abs(b)) },
  returns: int(-2000, 2000),
  growth: '1',
  performance: false,
  hints: [
    'Add two single bits. Which bitwise operator gives the digit, and which the carry?',
    'XOR adds without carrying, and AND, moved one place left, gives the carries. Add those two in the same way until no carry is left.',
  ],
  examples: [
    { args: [13, 6], result: 19 },
    { args: [-20, 7], result: -13 },
  ],
  edges: {
    'two zeros': [0, 0],
    'the first is zero': [0, -9],
    'the second is zero': [-9, 0],
    'no carry': [0b1010, 0b0101],
    'a long carry': [511, 1],
    'a carry through all 32 bits': [-1, 1],
    'two negatives': [-12, -5],
    'the positive one is greater': [-3, 10],
    'the least sum': [-1000, -1000],
    'the greatest sum': [1000, 1000],
  },
});
