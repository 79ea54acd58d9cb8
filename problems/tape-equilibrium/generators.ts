import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'random values': (n, random) => [random.ints(n, -1000, 1000)],
  // No cut is perfect, so no search ends early.
  'single digits with an odd total': (n, random) => [times(n, (i) => (i === 0 ? 1 : 2 * random.int(0, 4)))],
  'great values': (n, random) => [random.ints(n, 990, 1000)],
  'least values, then greatest': (n) => [times(n, (i) => (i < n / 2 ? -1000 : 1000))],
  'the last cut is best': (n) => [times(n, (i) => (i === n - 1 ? 9 : i === n - 2 ? 2 : 0))],
});
