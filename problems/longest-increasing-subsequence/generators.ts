import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'any values': (n, random) => [random.ints(n, -10_000, 10_000)],
  // Nearly every selection rises, so a search can prune few of them.
  'rising with small dips': (n, random) => [times(n, (i) => i - Math.floor(n / 2) + random.int(-2, 2))],
});
