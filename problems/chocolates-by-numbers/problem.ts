import { defineProblem, int } from 'tsjudge';

export default defineProblem({
  title: 'Chocolates by numbers',
  topic: 'euclid',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { N: int(1, 1e9), M: int(1, 1e9, { small: 10_000 }) },
  returns: int(1),
  growth: 'log N',
  complexity: 'O(log(N + M))',
  hints: [
    'Try a few small rings. Which place do you land in twice, and how far have you moved in all by then?',
    "You stop back in place 0, after a distance that is the least common multiple of N and M. That takes N divided by their greatest common divisor moves, so use Euclid's algorithm.",
  ],
  examples: [{ args: [10, 4], result: 5 }],
  edges: {
    'one place, steps of one': [1, 1],
    'one place, long steps': [1, 7],
    'steps of one': [9, 1],
    'a step is one lap': [12, 12],
    'a step is three laps': [12, 36],
    'a step is just short of a lap': [12, 11],
    'a step is just over a lap': [12, 13],
    'the step divides the ring': [24, 6],
    'a shared factor that is neither number': [24, 18],
    'a shared factor, and a step longer than the ring': [18, 48],
    'Fibonacci neighbours': [6765, 4181],
  },
  large: {
    'both greatest': [1e9, 1e9],
    'the least ring and the greatest step': [1, 1e9],
    'a small ring and a long step': [6, 999_999_998],
    'two large primes': [999_999_937, 999_999_929],
    'a product too large to be exact': [999_999_999, 999_999_041],
    'many shared factors': [3 ** 9 * 2 ** 14, 3 ** 12 * 2 ** 10],
  },
});
