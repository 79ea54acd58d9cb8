import { defineProblem, int, list } from 'tsjudge';

const GREATEST = 2_147_483_647;
const numbers = list(int(1, GREATEST, { small: 1000 }), { min: 1, max: 6000 });

export default defineProblem({
  title: 'Common prime divisors',
  topic: 'euclid',
  difficulty: 'hard',
  points: { correctness: 50, performance: 50 },
  params: { A: numbers, B: numbers },
  rules: { 'A and B have the same length': (A, B) => A.length === B.length },
  returns: int(0),
  growth: 'N',
  complexity: 'O(Z log(max(A) + max(B))^2)',
  hints: [
    'You need not find the primes themselves. Which number, quick to compute, has just the primes that two numbers share?',
    'Divide one number by its greatest common divisor with the other, again and again, until they share nothing. The pair matches if that leaves 1, whichever of the two you start with.',
  ],
  examples: [{ args: [[15, 10, 3], [75, 30, 5]], result: 1 }],
  edges: {
    'one and one': [[1], [1]],
    'one and a prime': [[1, 7], [2, 1]],
    'equal numbers': [[7, 12], [7, 12]],
    'different primes': [[3], [5]],
    'an extra prime in A': [[30], [6]],
    'an extra prime in B': [[6], [30]],
    'an extra prime in each': [[6], [10]],
    'the same primes, and neither divides the other': [[12], [18]],
    'a prime and a high power of it': [[2, 729], [512, 3]],
    'an extra prime behind a high power': [[2, 768], [768, 2]],
    'an extra prime above the square root': [[2, 994], [998, 14]],
    'different primes with the same sum': [[10], [7]],
    'a pair that repeats': [[6, 6, 6], [12, 12, 12]],
  },
  large: {
    'the greatest value': [[GREATEST, GREATEST, 1, GREATEST], [GREATEST, 1, GREATEST, GREATEST - 1]],
    'the highest powers': [[2, 2 ** 30, 3, 3 ** 19, 3 * 2 ** 29], [2 ** 30, 2, 3 ** 19, 3, 2 * 3 ** 18]],
    'an extra prime behind the highest powers': [[2, 3 * 2 ** 29, 3], [3 * 2 ** 29, 2 ** 30, 2 * 3 ** 18]],
    'the greatest square of a prime': [[46_337, 46_337 ** 2, 46_337 * 46_327], [46_337 ** 2, 46_337, 46_337]],
    'two large primes that differ': [[2 * 999_999_937], [2 * 999_999_929]],
    'the most primes': [[223_092_870, 223_092_870], [9 * 223_092_870, 29 * 9_699_690]],
  },
});
