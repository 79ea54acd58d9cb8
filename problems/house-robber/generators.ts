import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'any amounts': (n, random) => [random.ints(n, 0, 400)],
  'nearly equal amounts': (n, random) => [random.ints(n, 390, 400)],
  // A memo that takes a stored 0 for "unknown" saves nothing here.
  'empty but for one house': (n) => [times(n, (i) => (i === Math.floor(n / 10) ? 5 : 0))],
});
