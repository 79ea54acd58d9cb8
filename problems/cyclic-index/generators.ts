import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

/** Positions grow so that stepping toward them is quick in small tests, and hopeless in large ones. */
function reach(n: number): number {
  return Math.min(1e15, n ** 3);
}

export default defineGenerators(problem, {
  'a few turns each way': (n, random) => [random.ints(n, -999, 999), random.ints(n, -3 * n, 3 * n)],
  'far ahead': (n, random) => [times(n, (i) => i), random.ints(n, 0, reach(n))],
  'far behind': (n, random) => [times(n, (i) => n - i), random.ints(n, -reach(n), 0)],
});
