import { defineGenerators } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'every number counts': (n) => [0, n, 1],
  'a long range, with a small K': (n, random) => [random.int(0, Math.floor(n / 100)), n, random.int(2, 3)],
  // A walk to the first or the last multiple is as long as the range.
  'one multiple, far from both ends': (n) => [Math.min(1, n), n, Math.floor(n / 2) + 1],
  'a short range, far from zero': (n, random) => [Math.max(0, n - random.int(0, 20)), n, random.int(1, 3)],
  'any range': (n, random) => [random.int(0, n), n, random.int(1, Math.floor(Math.sqrt(n)) + 1)],
});
