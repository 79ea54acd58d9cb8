import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Missing from a permutation',
  topic: 'time-complexity',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(1, 100_001), { max: 100_000, distinct: true }) },
  rules: { 'no value is greater than N + 1': (A) => A.every((value) => value <= A.length + 1) },
  // Each value becomes its rank, and the ranks step over the first number that was absent.
  repair: (A) => {
    const sorted = A.toSorted((a, b) => a - b);
    const rankOf = new Map(sorted.map((value, i) => [value, value === i + 1 ? i + 1 : i + 2]));
    return [A.map((value) => rankOf.get(value) ?? value)];
  },
  returns: int(1),
  growth: 'N',
  hints: [
    'What could you say about the numbers from 1 to N + 1 as a whole, in whatever order they come?',
    'Their sum follows from N alone. Take the sum of A away from it, and the missing number is left.',
  ],
  examples: [{ args: [[2, 3, 1, 5]], result: 4 }],
  edges: {
    empty: [[]],
    'only a one': [[1]],
    'only a two': [[2]],
    'the first is missing': [[3, 2, 4]],
    'the last is missing': [[3, 1, 2]],
    'numbers of one and two digits': [[12, 11, 10, 9, 8, 7, 6, 4, 3, 2, 1]],
  },
});
