import { defineProblem, int, list, times } from 'tsjudge';

const GREATEST = 2_147_483_647;

/** 100 discs that meet all others make 9,994,950 pairs. The rest are points, but the last adds its radius. */
function withPairs(pairs: number): [number[]] {
  return [times(100_000, (i) => (i < 100 ? 100_000 : i === 99_999 ? pairs - 9_994_950 : 0))];
}

export default defineProblem({
  title: 'Number of disc intersections',
  topic: 'sorting',
  difficulty: 'hard',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(0, GREATEST), { min: 0, max: 100_000 }) },
  returns: int(-1, 10_000_000),
  growth: 'N log N',
  // Sorting 200,000 objects is ordinary here, and costs far more than the length of an input of short radii allows for.
  limits: { timeFactor: 3 },
  hints: [
    'All the centres lie on one line. Does anything away from that line matter?',
    'Treat each disc as an interval, and sort the left ends and the right ends separately. Going by left ends, a disc meets all earlier ones except those that end strictly before it starts.',
  ],
  examples: [{ args: [[1, 5, 2, 1, 4, 0]], result: 11 }],
  edges: {
    empty: [[]],
    'one disc': [[3]],
    'only points': [[0, 0, 0]],
    'two discs touch': [[1, 0, 1]],
    'two discs just miss': [[1, 0, 0, 1]],
    'a point on an edge': [[0, 1]],
    'one disc inside another': [[0, 9, 1]],
    'several start at one place': [[0, 1, 2, 3]],
    'several end at one place': [[3, 2, 1, 0]],
    'equal radii': [[1, 1, 1, 1, 1]],
    'ends of one and two digits': [[1, 0, 2, 0, 0, 1, 0, 0, 3, 0, 1, 0, 12]],
    'an end past 32 bits': [[1, GREATEST, 0]],
    'the greatest radii': [[GREATEST, GREATEST, 0, GREATEST]],
  },
  large: {
    'exactly 10,000,000 pairs': () => withPairs(10_000_000),
    '10,000,001 pairs': () => withPairs(10_000_001),
    // The count is 2^32 + 55,607, which looks small once it has wrapped around.
    'a count just past 32 bits': () => [times(92_683, () => 100_000)],
  },
});
