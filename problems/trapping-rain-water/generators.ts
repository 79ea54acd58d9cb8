import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'random heights': (n, random) => [random.ints(n, 0, 100_000)],
  // No search for a taller bar to the right ends early.
  'a falling saw': (n) => [times(n, (i) => (i % 2 === 0 ? 5 * (n - i) : 0))],
  'a rough valley': (n, random) => [times(n, (i) => 4 * Math.abs(2 * i - n) + random.int(0, 20))],
});
