import { defineProblem, int, list, times } from 'tsjudge';

const peaksAt = (length: number, ...peaks: number[]): [number[]] => [times(length, (i) => (peaks.includes(i) ? 1 : 0))];

export default defineProblem({
  title: 'Flags',
  topic: 'primes-and-composites',
  difficulty: 'hard',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(0, 1e9), { min: 1, max: 400_000 }) },
  returns: int(0),
  growth: 'N',
  hints: [
    'How long a stretch of ridge do K flags need? That limits how many values of K are worth trying.',
    'K is at most about the square root of N. To try one, put each flag on the first peak that is far enough on; a table of the next peak from each index makes that one step a flag.',
  ],
  examples: [{ args: [[1, 5, 3, 4, 3, 4, 1, 2, 3, 4, 6, 2]], result: 3 }],
  edges: {
    'one height': [[5]],
    'two heights': [[1, 2]],
    'one peak': [[1, 3, 2]],
    'a peak between zeros': [[0, 1e9, 0]],
    'all level': [[4, 4, 4, 4]],
    'always rising': [[1, 2, 3, 4]],
    'the ends are no peaks': [[9, 1, 2, 1, 9]],
    'a flat top is no peak': [[1, 3, 3, 1]],
    'peaks of the greatest height': [[999_999_999, 1e9, 999_999_999, 1e9, 0]],
    'two flags in the least room': peaksAt(5, 1, 3),
    'three peaks too close': peaksAt(7, 1, 3, 5),
    'three flags in the least room': peaksAt(9, 1, 4, 7),
    'one gap is one too short': peaksAt(10, 1, 3, 8),
    'four flags, more than the root of N': peaksAt(15, 1, 5, 9, 13),
    'five flags, more than the root of N': peaksAt(23, 1, 6, 11, 16, 21),
    'more room than peaks': peaksAt(30, 1, 28),
    'gaps count from the last flag': peaksAt(11, 1, 3, 5, 7, 9),
    'a late first peak': peaksAt(20, 12, 15, 18),
  },
  large: {
    'no peak at all': () => [times(400_000, () => 0)],
  },
});
