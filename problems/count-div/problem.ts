import { defineProblem, int } from 'tsjudge';

const bound = int(0, 2e9, { small: 10_000 });

export default defineProblem({
  title: 'Count multiples',
  topic: 'prefix-sums',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: { A: bound, B: bound, K: int(1, 2e9, { small: 10_000 }) },
  size: 'B',
  rules: { 'A is at most B': (A, B) => A <= B },
  repair: (A, B, K) => [B, A, K],
  returns: int(0),
  growth: '1',
  hints: [
    'Could you answer without a loop if the range always began at 1?',
    'Divide B by K and round down, and divide A by K and round up. Those number the last and the first multiple in the range, so count from one to the other, both included.',
  ],
  examples: [{ args: [6, 11, 2], result: 3 }],
  edges: {
    'only zero': [0, 0, 11],
    'from zero, with K of one': [0, 5, 1],
    'from zero, with K beyond the range': [0, 5, 7],
    'one number, a multiple': [10, 10, 5],
    'one number, not a multiple': [10, 10, 7],
    'both ends are multiples': [6, 12, 3],
    'only the last end is a multiple': [7, 12, 3],
    'just inside two multiples': [6, 9, 5],
    'a short range around a multiple': [11, 14, 13],
    'K is beyond the range': [1, 5, 7],
  },
  large: {
    'only the greatest number': [2e9, 2e9, 2e9],
    'the whole range, with the greatest K': [0, 2e9, 2e9],
    'just inside two huge multiples': [1, 1_999_999_999, 2e9],
    'a tiny range, with the greatest K': [1, 2, 2e9],
    'from zero to one, with the greatest K': [0, 1, 2e9],
    'A and K add up beyond 32 bits': [1_500_000_001, 2e9, 1_900_000_000],
  },
});
