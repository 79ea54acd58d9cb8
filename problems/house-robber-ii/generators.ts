import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'any amounts': (n, random) => [random.ints(n, 0, 1000)],
  'both ends are rich': (n, random) => [times(n, (i) => (i === 0 || i === n - 1 ? 900 : 0) + random.int(0, 100))],
  // A memo that takes a stored 0 for "unknown" saves nothing here.
  'empty but for one house': (n) => [times(n, (i) => (i === Math.floor(n / 10) ? 5 : 0))],
});
