import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // No search among the values seen so far ends early.
  'all different, shuffled': (n, random) => [random.distinctInts(n, 0, n)],
  'random values': (n, random) => [random.ints(n, -1e6, 1e6)],
  'few values': (n, random) => [random.ints(n, -5, 5)],
  'falling, each value twice': (n) => [times(n, (i) => Math.floor(n / 4) - Math.floor(i / 2))],
});
