import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'numbered files': (n, random) => [times(n, () => random.pick('aB') + random.int(0, n))],
  // Every name belongs before all the earlier ones.
  'falling versions': (n) => [times(n, (i) => `v${(n - i) >> 4}.${(n - i) % 16}`)],
  'few values, with leading zeros': (n, random) => [
    times(n, () => '0'.repeat(random.int(0, 3)) + random.int(8, 11) + random.pick(['', '', 'a'])),
  ],
});
