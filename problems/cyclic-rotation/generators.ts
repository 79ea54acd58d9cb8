import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'random values': (n, random) => [random.ints(n, -1000, 1000), random.int(0, 100)],
  'less than a turn, with few values': (n, random) => [random.ints(n, -1, 1), random.int(0, Math.max(0, n - 1))],
  'whole turns': (n) => [times(n, (i) => i), 100 - (100 % Math.max(1, n))],
});
