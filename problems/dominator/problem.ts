import { defineProblem, int, list } from 'tsjudge';

const [LEAST, GREATEST] = [-2_147_483_648, 2_147_483_647];

export default defineProblem({
  title: 'Dominator',
  topic: 'leader',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(LEAST, GREATEST), { min: 0, max: 100_000 }) },
  returns: int(-1),
  growth: 'N',
  check: (actual, expected, A) => {
    if (expected === -1) return actual === -1 || `expected -1, as no value dominates, got ${actual}`;
    const found = actual === -1 ? '' : actual < A.length ? `, which holds ${A[actual]}` : ', which is past the end';
    return A[actual] === A[expected] || `expected an index that holds ${A[expected]}, got ${actual}${found}`;
  },
  // Counting in a plain object is ordinary here, and slow where the keys are negative or far apart.
  limits: { timeFactor: 2 },
  hints: [
    'If you strike out two unequal elements, does a value that dominated still do so?',
    'It does, so cancel unequal values against each other, and count the survivor to see whether it really fills more than half. Counting every value in a map works too.',
  ],
  examples: [{ args: [[3, 4, 3, 2, 3, -1, 3, 3]], result: 0 }],
  edges: {
    empty: [[]],
    'one element': [[7]],
    'two equal elements': [[7, 7]],
    'two different elements': [[1, 2]],
    'exactly half': [[5, 1, 5, 2, 5, 3]],
    'exactly half, at the end': [[1, 2, 3, 5, 5, 5]],
    'one more than half': [[1, 5, 5, 2, 5, 5]],
    'just under half of an odd length': [[1, 2, 3, 5, 5]],
    'just over half of an odd length': [[1, 2, 5, 5, 5]],
    'the last element is another': [[5, 5, 5, 1, 2]],
    'the middle element is another': [[5, 5, 1, 2, 5]],
    'no two neighbours are equal': [[5, 1, 5, 2, 5]],
    'sorting moves the dominator': [[9, 9, 1, 2, 9, 3, 9]],
    'the lead changes hands': [[2, 3, 3, 2, 3, 3]],
    'zero dominates': [[4, 0, 0]],
    'minus one dominates': [[4, -1, -1]],
    'values that differ only in sign': [[3, -3, 3, -3]],
    'the least value dominates': [[GREATEST, LEAST, LEAST]],
    'the greatest value dominates': [[GREATEST - 1, GREATEST, LEAST, GREATEST, GREATEST]],
  },
});
