import { defineProblem, int, list } from 'tsjudge';

/** The indexes that are left when equal values are taken away in pairs. */
function unpaired(A: number[]): number[] {
  const waiting = new Map<number, number>();
  for (const [i, value] of A.entries()) if (!waiting.delete(value)) waiting.set(value, i);
  return [...waiting.values()];
}

export default defineProblem({
  title: 'Odd occurrences in an array',
  topic: 'arrays',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(1, 1e9, { small: 100_000 }), { min: 1, max: 1_000_000 }) },
  rules: { 'exactly one value has an odd count, so N is odd': (A) => unpaired(A).length === 1 },
  // The unpaired items pair off from both ends, which leaves the middle one.
  repair: (A) => {
    const items = A.length % 2 === 1 ? A : A.slice(1);
    const lone = unpaired(items);
    for (let i = 0; i < lone.length / 2; i++) items[lone[lone.length - 1 - i]] = items[lone[i]];
    return [items];
  },
  returns: int(1, 1e9),
  growth: 'N',
  hints: [
    'You do not need the exact counts. Could two equal values cancel each other?',
    'Combine all the values with XOR: equal ones cancel in pairs, in any order, and the one with the odd count is left.',
  ],
  examples: [{ args: [[9, 3, 9, 3, 9, 7, 9]], result: 7 }],
  edges: {
    'one item': [[42]],
    'the odd one is first and least': [[1, 2, 2]],
    'the odd one is last and greatest': [[1, 1, 2]],
    'the odd one is in the middle': [[3, 1, 2, 1, 3]],
    'all are equal': [[5, 5, 5]],
    'the odd one occurs three times': [[2, 7, 2, 7, 2]],
    'the odd one is the most frequent': [[4, 4, 1, 4, 1, 4, 4]],
    'another occurs four times': [[1, 1, 2, 1, 1]],
    'values that contain each other as text': [[11, 1, 111, 11, 111]],
  },
  large: { 'a few huge values': [[1e9, 999_999_999, 1, 1e9, 1]] },
});
