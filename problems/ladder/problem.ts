import { defineProblem, int, list, times } from 'tsjudge';

// Plain recursion takes time exponential in the number of rungs.
const lengths = { min: 1, max: 50_000, small: 20 };

export default defineProblem({
  title: 'Ladder',
  topic: 'fibonacci',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(1, 50_000, { small: 20 }), lengths), B: list(int(1, 30), lengths) },
  rules: {
    'A and B have the same length, L': (A, B) => A.length === B.length,
    'A[i] is at most L': (A) => A.every((rungs) => rungs <= A.length),
  },
  repair: (A, B) => {
    const length = Math.min(A.length, B.length);
    return [A.slice(0, length).map((rungs) => ((rungs - 1) % length) + 1), B.slice(0, length)];
  },
  returns: list(int(0)),
  growth: 'N',
  complexity: 'O(L)',
  // A table of exact BigInt counts is right, and takes a fraction of the time of counting anew for each ladder.
  limits: { timeFactor: 3.5 },
  hints: [
    'What can the last step of a climb be? Notice, too, what all the moduli have in common.',
    'Each count is the sum of the two before it, and soon grows too large for a number to hold exactly. Build one table modulo 2 to the power of 30, which every smaller modulus divides.',
  ],
  examples: [{ args: [[4, 4, 5, 5, 1], [3, 2, 4, 3, 1]], result: [5, 1, 8, 0, 1] }],
  edges: {
    'one rung': [[1], [1]],
    'two rungs': [[2, 2], [1, 2]],
    'only the shortest ladder': [[1, 1, 1], [1, 2, 30]],
    'the tallest ladder comes first': [[4, 3, 2, 1], [30, 30, 30, 30]],
    'a count just below, at and above the modulus': [[3, 5, 4, 5, 5], [2, 3, 2, 4, 2]],
    'one ladder under every modulus': [times(20, () => 20), times(20, (i) => i + 1)],
    'odd or even': [times(12, (i) => i + 1), times(12, () => 1)],
  },
  large: {
    'counts beyond 32 bits': [times(50, (i) => i + 1), times(50, () => 30)],
    'counts beyond 53 bits': [times(100, (i) => i + 1), times(100, () => 30)],
  },
});
