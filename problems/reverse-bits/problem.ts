import { defineProblem, int } from 'tsjudge';

const GREATEST = 2 ** 32 - 1;

export default defineProblem({
  title: 'Reverse bits',
  topic: 'bits',
  difficulty: 'easy',
  points: { correctness: 100 },
  name: 'reverseBits',
  params: { n: int(0, GREATEST) },
  // No solution counts up to n, so even the greatest is a small input.
  size: { min: 0, max: GREATEST, small: GREATEST, of: (n) => n },
  returns: int(0, GREATEST),
  growth: '1',
  performance: false,
  hints: [
    'The lowest bit of n ends up highest. How would you reverse the digits of a decimal number?',
    'Move the lowest bit of n to the end of the result, 32 times. Most bitwise operators give signed numbers, so mind the top bit.',
  ],
  examples: [
    { args: [6], result: 1_610_612_736 },
    { args: [1], result: 2_147_483_648 },
  ],
  edges: {
    zero: [0],
    'only the highest bit': [2 ** 31],
    'all but the highest bit': [2 ** 31 - 1],
    'all but the lowest bit': [GREATEST - 1],
    'the highest and lowest bits': [2 ** 31 + 1],
    'only the low half': [0xffff],
    'only the high half': [0xffff_0000],
    'every other bit': [0xaaaa_aaaa],
    'four different bytes': [0x1234_5678],
    'only ones': [GREATEST],
  },
});
