import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

const MIXED = [0, 1, '', 'a', '0', false, true];

export default defineGenerators(problem, {
  'indexes in and out of range': (n, random) => [times(n, () => random.pick(MIXED)), random.ints(n, -n, 2 * n)],
  'every index once': (n, random) => [times(n, (i) => i), random.shuffle(times(n, (i) => i))],
  // A walk along the items to reach an index never ends early.
  'around the last index': (n, random) => [times(n, () => random.pick(MIXED)), random.ints(n, n - 2, n + 1)],
});
