import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'each overlaps a few others': (n, random) => [
    random.ints(n, -n, n).map((tie) => ({ low: tie - random.int(0, 6), tie, high: tie + random.int(0, 6) })),
  ],
  // Every range belongs before all the earlier ones.
  'apart and rising': (n) => [times(n, (i) => ({ low: 2 * i, tie: 2 * i, high: 2 * i + 1 }))],
  'all overlap, few ties': (n, random) => [
    times(n, () => ({ low: random.int(-9, 0), tie: random.int(0, 3), high: random.int(3, 9) })),
  ],
});
