import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'few names, large amounts': (n, random) => [
    times(n, () => ({ name: random.pick('ABCDE'), amount: random.int(0, 1e10) })),
  ],
  // As many groups as entries: a search, a sum or a copy for each name costs N each time.
  'all names different': (n, random) => [times(n, (i) => ({ name: `n${i.toString(36)}`, amount: random.int(0, 9) }))],
  'one name holds half, amounts all zero': (n) => [
    times(n, (i) => ({ name: i % 2 ? 'a' : `n${i.toString(36)}`, amount: 0 })),
  ],
});
