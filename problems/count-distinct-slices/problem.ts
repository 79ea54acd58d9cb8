import { defineProblem, int, list, times } from 'tsjudge';

/**
 * This many slices, near the cap: a cycle, and then a repeat of the item that lies as far back as slices are lacking.
 * The cycle is short enough for a window that is kept in a queue, as `shift` turns slow on a longer one.
 */
function withSlices(count: number): [number, number[]] {
  const period = 10_600;
  const afterFirstRound = count - (period * (period + 1)) / 2;
  const A = times(period + Math.floor(afterFirstRound / period), (i) => i % period);
  return [period, [...A, A[A.length - (afterFirstRound % period)]]];
}

const value = int(0, 100_000, { small: 1000 });

export default defineProblem({
  title: 'Count distinct slices',
  topic: 'two-pointers',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { M: value, A: list(value, { min: 1, max: 100_000 }) },
  rules: { 'A[i] is at most M': (M, A) => A.every((item) => item <= M) },
  repair: (_M, A) => [A.reduce((most, item) => Math.max(most, item)), A],
  returns: int(1, 1e9),
  growth: 'N',
  // The cap holds a quadratic search to 10^9 steps, which indexOf takes in little more than the usual limit.
  limits: { timeFactor: 0.5 },
  hints: [
    'If no value occurs twice in a slice, what do you know about the slices inside it?',
    'Move the end along A, and move the start only forward, past the previous copy of the new value. Each end adds as many slices as there are items from the start to it.',
  ],
  examples: [{ args: [6, [3, 4, 5, 5, 2]], result: 9 }],
  edges: {
    'one zero': [0, [0]],
    'only zeros': [0, [0, 0, 0]],
    'all different': [4, [4, 0, 2, 1, 3]],
    'M itself repeats': [5, [5, 1, 5]],
    'the first item comes again': [3, [1, 2, 3, 1]],
    'a zero comes again': [2, [1, 0, 2, 0]],
    'runs that overlap': [4, [1, 2, 3, 2, 4, 1]],
    'a repeat whose first copy is already left behind': [2, [1, 2, 2, 1]],
    'two values by turns': [2, [1, 2, 1, 2, 1]],
    'the greatest value repeats': [100_000, [100_000, 0, 100_000]],
  },
  large: {
    'one below the cap': () => withSlices(999_999_999),
    'exactly at the cap': () => withSlices(1_000_000_000),
    'one above the cap': () => withSlices(1_000_000_001),
  },
});
