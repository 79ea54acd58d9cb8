import { defineProblem, int } from 'tsjudge';

export default defineProblem({
  title: 'Count factors',
  topic: 'primes-and-composites',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: { N: int(1, 2_147_483_647) },
  returns: int(1),
  growth: 'sqrt N',
  hints: [
    'Each time that you find a divisor of N, you have nearly always found another.',
    'Divisors come in pairs whose product is N, so try only those up to the square root and count two for each. The root of a perfect square counts once.',
  ],
  examples: [{ args: [24], result: 8 }],
  edges: {
    one: [1],
    two: [2],
    'the least square above one': [4],
    'a prime': [97],
    'the square of a prime': [9409],
    'one below a square': [35],
    'one above a square': [37],
    'two neighbours multiplied': [42],
    'a power of two': [1024],
  },
  large: {
    'the greatest value, a prime': [2_147_483_647],
    'the greatest square': [46_340 ** 2],
    'the most factors': [2_095_133_040],
  },
});
