import { defineProblem, int } from 'tsjudge';

const GREATEST = 2_147_483_647;

export default defineProblem({
  title: 'Binary gap',
  topic: 'iterations',
  difficulty: 'easy',
  points: { correctness: 100 },
  params: { N: int(1, GREATEST) },
  // No solution counts up to N, so even the greatest is a small input.
  size: { min: 1, max: GREATEST, small: GREATEST, of: (N) => N },
  returns: int(0),
  growth: 'log N',
  performance: false,
  hints: [
    'At what moment do you know that a run of zeros is a gap?',
    'Read the bits from the highest down, and count zeros. Compare the count with the longest only when a 1 closes the run, and then start again from 0.',
  ],
  examples: [
    { args: [1041], result: 5 },
    { args: [32], result: 0 },
  ],
  edges: {
    one: [1],
    two: [0b10],
    'the shortest gap': [0b101],
    'only ones': [0b1111],
    'ones, then zeros': [0b11100],
    'more zeros at the end than in the gap': [0b101000],
    'the longest gap is last': [0b1010001],
    'the longest gap is in the middle': [0b1010001001],
    'two equal gaps': [0b1001001],
    'gaps parted by several ones': [0b10011100011],
    'gaps of nine and ten': [0b1_000000000_1_0000000000_1],
    'the longest possible gap': [2 ** 30 + 1],
    'the greatest power of two': [2 ** 30],
    'a gap in the highest bits': [2 ** 30 + 2 ** 28],
    'the greatest value': [GREATEST],
  },
});
