import { defineProblem, int, list, times } from 'tsjudge';

// A naive solution searches for two prime factors of every number in every range.
const number = int(1, 50_000, { small: 130 });
const ends = list(number, { min: 1, max: 30_000 });

const eachAlone = (first: number, last: number): [number, number[], number[]] => {
  const numbers = times(last - first + 1, (i) => first + i);
  return [last, numbers, [...numbers]];
};

export default defineProblem({
  title: 'Count semiprimes',
  topic: 'sieve',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { N: number, P: ends, Q: ends },
  size: 'N',
  rules: {
    'P and Q have the same length, M': (_, P, Q) => P.length === Q.length,
    'P[k] <= Q[k] <= N for every k': (N, P, Q) => P.every((from, k) => from <= Q[k] && Q[k] <= N),
  },
  repair: (N, P, Q) => {
    const ranges = times(Math.min(P.length, Q.length), (k) => [Math.min(P[k], Q[k]), Math.max(P[k], Q[k])]);
    const greatest = ranges.reduce((most, [, to]) => Math.max(most, to), N);
    return [greatest, ranges.map(([from]) => from), ranges.map(([, to]) => to)];
  },
  returns: list(int(0)),
  growth: 'N log N',
  complexity: 'O(N log log N + M)',
  // There are only about N / 4 semiprimes, so walking them for each range would come close to the usual limit.
  limits: { timeFactor: 0.75 },
  hints: [
    'The ranges may overlap a great deal. What could you work out once, for all the numbers up to N?',
    'Sieve for the least prime factor of each number: it is a semiprime if dividing by that leaves a prime. A running count of the semiprimes then answers each range with one subtraction.',
  ],
  examples: [{ args: [26, [1, 4, 16], [26, 10, 20]], result: [10, 4, 0] }],
  edges: {
    'N is one': [1, [1], [1]],
    'just below the first semiprime': [3, [1, 2], [3, 3]],
    'N is the first semiprime': [4, [1, 4, 1], [4, 4, 3]],
    'N is twice a prime': [14, [1, 14], [14, 14]],
    'N is the square of a prime': [49, [1, 49], [49, 49]],
    'N is the cube of a prime': [27, [1, 27, 8], [27, 27, 8]],
    'semiprimes at both ends of a range': [15, [4, 9, 6], [6, 10, 15]],
    'semiprimes just outside a range': [21, [5, 7, 16], [5, 8, 20]],
    'a range after the last semiprime': [20, [16, 20], [20, 20]],
    'the same range twice': [10, [4, 4], [9, 9]],
    'more ranges than numbers': [4, [1, 2, 3, 4, 1, 2], [4, 4, 4, 4, 1, 3]],
    'each number alone': eachAlone(1, 130),
  },
  large: {
    'each of the greatest numbers alone': () => eachAlone(20_001, 50_000),
  },
});
