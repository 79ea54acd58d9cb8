import { defineProblem, int, list, times } from 'tsjudge';

const peaksAt = (length: number, ...peaks: number[]): [number[]] => [times(length, (i) => (peaks.includes(i) ? 1 : 0))];

export default defineProblem({
  title: 'Peaks',
  topic: 'primes-and-composites',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(0, 1e9), { min: 1, max: 100_000 }) },
  returns: int(0),
  growth: 'N log N',
  complexity: 'O(N log log N)',
  // A pass over the list for each of up to 128 divisors is ordinary here, even on an input of one-digit numbers.
  limits: { timeFactor: 2 },
  hints: [
    'Which numbers of blocks are possible at all, before you look at any peak?',
    'Only the divisors of N, so try those from the greatest down. With a count of the peaks before each index, you can tell in one step whether a block holds one.',
  ],
  examples: [{ args: [[1, 2, 3, 4, 3, 4, 1, 2, 3, 4, 6, 2]], result: 3 }],
  edges: {
    'one element': [[5]],
    'two elements': [[1, 2]],
    'a peak at index 1': [[1, 3, 2]],
    'a peak just before the end': [[1, 2, 3, 4, 0]],
    'all level': [[4, 4, 4, 4]],
    'the ends are no peaks': [[9, 1, 1, 9]],
    'a flat top is no peak': [[1, 3, 3, 1]],
    'peaks of the greatest height': [[999_999_999, 1e9, 999_999_999, 0, 1e9, 0]],
    'a prime length': peaksAt(7, 1, 3, 5),
    'a peak ends its block': peaksAt(6, 2, 4),
    'a peak starts its block': peaksAt(6, 1, 3),
    'the first block has none': peaksAt(8, 4, 6),
    'the last block has none': peaksAt(8, 1, 3),
    'the middle block has none': peaksAt(12, 1, 3, 8),
    'four blocks work, though three do not': peaksAt(12, 1, 3, 8, 10),
    'as many blocks as the root of N': peaksAt(25, 4, 6, 12, 15, 23),
    'more blocks than the root of N': peaksAt(15, 1, 4, 7, 10, 13),
    'more peaks than blocks': peaksAt(10, 1, 3, 5, 8),
  },
  large: {
    'the most divisors, and peaks throughout': () => [times(98_280, (i) => i % 2)],
    'the most divisors, and no peak in the second half': () => [times(98_280, (i) => (i < 49_140 ? i % 2 : 0))],
    'the most blocks': () => [times(99_999, (i) => (i % 3 === 1 ? 1 : 0))],
    'the greatest prime length': () => [times(99_991, (i) => i % 2)],
    'no peak at all': () => [times(100_000, () => 0)],
  },
});
