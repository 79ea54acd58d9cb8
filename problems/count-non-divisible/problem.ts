import { defineProblem, int, list, times } from 'tsjudge';

export default defineProblem({
  title: 'Count non-divisible',
  topic: 'sieve',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(1, 100_000), { min: 1, max: 50_000 }) },
  rules: { 'No element is above twice the length of A': (A) => A.every((value) => value <= 2 * A.length) },
  // Values that fit stay as they are, and equal ones stay equal.
  repair: (A) => [A.map((value) => ((value - 1) % (2 * A.length)) + 1)],
  returns: list(int(0)),
  growth: 'N log N',
  // A list or Set of the divisors of every number is ordinary here, and so is trial division up to each one's root.
  limits: { timeFactor: 4.5 },
  hints: [
    'It is easier to count the elements that do divide a value. How large can the values be?',
    "Count how often each value occurs, and add that count to each of its multiples, as a sieve does. An element's answer is N less the total that its value has collected.",
  ],
  examples: [{ args: [[3, 1, 2, 3, 6]], result: [2, 4, 3, 2, 0] }],
  edges: {
    'a single one': [[1]],
    'a single two': [[2]],
    'all ones': [[1, 1, 1]],
    'all equal to 2N': [[6, 6, 6]],
    'none divides another': [[7, 5, 3, 2]],
    'each divides the next': [[1, 2, 4, 8]],
    'a repeated divisor': [[2, 2, 2, 8, 3]],
    'a repeated multiple': [[6, 2, 6, 3, 6]],
    'squares and their roots': [[9, 3, 4, 2, 3]],
    'divisors on both sides of the root': [[12, 6, 4, 3, 2, 1]],
    'values of one and two digits': [[10, 9, 2, 5, 12, 3]],
  },
  large: {
    'the number with the most divisors, and all of them': () => {
      const divisors = times(98_280, (i) => i + 1).filter((value) => 98_280 % value === 0);
      return [times(50_000, (i) => (i % 2 === 0 ? 98_280 : divisors[(i >> 1) % divisors.length]))];
    },
  },
});
