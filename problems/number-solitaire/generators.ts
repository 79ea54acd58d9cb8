import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'any numbers': (n, random) => [random.ints(n, -10_000, 10_000)],
  'all negative': (n, random) => [random.ints(n, -10_000, -1)],
  'long bad stretches': (n, random) => [times(n, () => (random.chance(0.1) ? random.int(0, 9) : random.int(-9, -1)))],
  // A memo that takes a score of 0 for "not known yet" remembers nothing.
  'zeros everywhere': (n) => [times(n, () => 0)],
});
