import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

/** Short lists serve as small tests, where a table of M entries for every slice must be affordable. */
function bound(n: number): number {
  return n <= 40 ? 1000 : 100_000;
}

export default defineGenerators(problem, {
  // The slices are as long as they can be while their number stays below the cap, so stopping there saves nothing.
  'a long cycle': (n) => {
    const period = Math.ceil(n / 10);
    return [period, times(n, (i) => i % period)];
  },
  'all different': (n, random) => [n, random.distinctInts(n, 0, n)],
  // Clearing a table of M entries at each repeat costs N times M.
  'few values under a high bound': (n, random) => [bound(n), random.ints(n, 0, 3)],
  'any values': (n, random) => [n, random.ints(n, 0, n)],
});
