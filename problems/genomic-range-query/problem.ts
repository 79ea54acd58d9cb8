import { defineProblem, int, list, text, times } from 'tsjudge';

const indexes = list(int(0, 99_999), { min: 1, max: 50_000 });

export default defineProblem({
  title: 'Genomic range query',
  topic: 'prefix-sums',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { S: text({ min: 1, max: 100_000, alphabet: 'ACGT' }), P: indexes, Q: indexes },
  rules: {
    'P and Q have the same length': (_S, P, Q) => P.length === Q.length,
    'P[i] <= Q[i] <= N - 1': (S, P, Q) => P.every((from, i) => from <= Q[i] && Q[i] < S.length),
  },
  repair: (S, P, Q) => {
    const ranges = P.slice(0, Q.length).map((from, i) => [from % S.length, Q[i] % S.length]);
    return [S, ranges.map((ends) => Math.min(...ends)), ranges.map((ends) => Math.max(...ends))];
  },
  returns: list(int(1, 4)),
  growth: 'N',
  complexity: 'O(N + M)',
  hints: [
    'There are only four letters. Could you tell at once whether a range holds a given one?',
    'For each letter, count how often it occurs before each index. A range holds the letter if that count grows across it, so try A, C, G and T in that order.',
  ],
  examples: [{ args: ['CAGCCTA', [2, 5, 0], [4, 5, 6]], result: [2, 4, 1] }],
  edges: {
    'one letter': ['G', [0], [0]],
    'each letter alone': ['ACGT', [0, 1, 2, 3], [0, 1, 2, 3]],
    'the least is at the start of the range': ['ACGT', [0, 1, 2], [3, 3, 3]],
    'the least is at the end of the range': ['TGCA', [0, 0, 0], [1, 2, 3]],
    'the least is inside the range': ['TGCGT', [0, 1], [4, 3]],
    'a lesser letter is just outside the range': ['ATGTA', [1, 1, 3], [3, 1, 3]],
    'only the greatest letter': ['TTT', [0, 1], [2, 1]],
    'repeated queries, out of order': ['CTA', [2, 0, 2, 1, 0], [2, 1, 2, 1, 1]],
    'indexes of one and two digits': ['TTATTTTTTGCT', [9, 2, 3, 11], [10, 11, 9, 11]],
  },
  large: {
    'counts just past 16 bits': () => ['T'.padStart(100_000, 'A'), times(34_000, (k) => k), times(34_000, (k) => k + 65_535)],
  },
});
