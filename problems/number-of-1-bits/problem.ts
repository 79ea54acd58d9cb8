import { defineProblem, int } from 'tsjudge';

const GREATEST = 2 ** 31 - 1;

export default defineProblem({
  title: 'Number of 1 bits',
  topic: 'bits',
  difficulty: 'easy',
  points: { correctness: 100 },
  name: 'hammingWeight',
  params: { n: int(1, GREATEST) },
  // No solution counts up to n, so even the greatest is a small input.
  size: { min: 1, max: GREATEST, small: GREATEST, of: (n) => n },
  returns: int(1, 31),
  growth: '1',
  performance: false,
  hints: [
    'Write a number and the one before it in binary. Where do they differ?',
    'The bitwise AND of those two is the number without its lowest 1. Count how often you can do that before 0 is left.',
  ],
  examples: [{ args: [300], result: 4 }],
  edges: {
    one: [1],
    two: [2],
    'a byte of ones': [0xff],
    'only the ninth bit': [0x100],
    'only the high half': [0x7fff_0000],
    'every other bit': [0x5555_5555],
    'the other bits': [0x2aaa_aaaa],
    'decimal digits that look binary': [1_011_001],
    'the greatest power of two': [2 ** 30],
    'the highest and lowest bits': [2 ** 30 + 1],
    'the greatest value': [GREATEST],
  },
});
