import { defineProblem, int, list, times } from 'tsjudge';

const positions = list(int(1, 60_000, { small: 80 }), { min: 1, max: 30_000 });

function upTo(last: number): number[] {
  return times(last, (i) => i + 1);
}

export default defineProblem({
  title: 'Nailing planks',
  topic: 'binary-search',
  difficulty: 'hard',
  points: { correctness: 50, performance: 50 },
  params: { A: positions, B: positions, C: positions },
  rules: {
    'A and B have the same length': (A, B) => A.length === B.length,
    'A[k] is at most B[k]': (A, B) => A.every((start, k) => start <= B[k]),
    'no position is above 2M, where M is the length of C': (_A, B, C) => [...B, ...C].every((at) => at <= 2 * C.length),
  },
  // Numbering the positions afresh keeps their order, and repeating the last nail makes room without fixing any plank.
  repair: (A, B, C) => {
    const count = Math.min(A.length, B.length);
    const starts = times(count, (k) => Math.min(A[k], B[k]));
    const ends = times(count, (k) => Math.max(A[k], B[k]));
    const used = [...new Set([...starts, ...ends, ...C])].sort((a, b) => a - b);
    if (used[used.length - 1] <= 2 * C.length) return [starts, ends, C];
    const rankOf = new Map(used.map((at, i) => [at, i + 1]));
    const ranked = (places: number[]): number[] => places.map((at) => rankOf.get(at) ?? at);
    const nails = times(Math.max(C.length, Math.ceil(used.length / 2)), (i) => C[Math.min(i, C.length - 1)]);
    return [ranked(starts), ranked(ends), ranked(nails)];
  },
  returns: int(-1),
  growth: 'N log N',
  complexity: 'O((N + M) log M)',
  hints: [
    'If some number of nails is enough, what do you know about every greater number?',
    'Binary search on the number of nails. To test one, mark those nails along the line and take prefix sums, which tell in one step whether a plank holds any.',
  ],
  examples: [{ args: [[1, 4, 5, 8], [4, 5, 9, 10], [4, 6, 7, 10, 2]], result: 4 }],
  edges: {
    'a nail at the start of a plank': [[1], [2], [1]],
    'a nail at the end of a plank': [[1], [2], [2]],
    'a nail just before a plank': [[2], [2], [1]],
    'a nail just past a plank': [[1], [1], [2]],
    'a plank of one point, at 2M': [[4], [4], [1, 4]],
    'the first nail fixes all': [[1, 2, 3], [5, 4, 3], [3, 1, 5]],
    'every nail is needed': [[1, 3, 5], [2, 4, 6], [6, 1, 3]],
    'one plank stays loose': [[1, 3, 5], [2, 4, 6], [1, 6, 2]],
    'two nails in one place': [[2], [2], [1, 2, 2]],
    'the first nail comes again': [[2], [3], [2, 4, 2]],
    'the earliest nail is in the middle of the plank': [[1], [5], [3, 1, 5]],
    'a plank inside another': [[1, 3], [6, 4], [1, 6, 4]],
    'planks with one start': [[1, 1, 1], [5, 2, 6], [5, 3, 2]],
    'planks with one end': [[1, 5, 2], [6, 6, 6], [2, 3, 5]],
    'equal planks': [[2, 2, 2], [3, 3, 3], [1, 3]],
    'positions of one and two digits': [[9, 2], [10, 3], [10, 1, 2, 9, 4]],
  },
  large: {
    'one plank and the most nails': () => [[60_000], [60_000], times(30_000, (i) => 2 * i + 2)],
    'the last of many planks stays loose': () => [upTo(30_000), upTo(30_000), [...upTo(29_999), 60_000]],
    'the most planks and one nail': (random) => [random.ints(30_000, 1, 2), times(30_000, () => 2), [2]],
  },
});
