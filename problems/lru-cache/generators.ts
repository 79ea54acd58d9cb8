import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // With half as many keys again as there is room for, hits, misses, new values and drops are all common.
  'more keys than room': (n, random) => {
    const capacity = Math.min(3000, Math.ceil(n / 10));
    const keys = random.distinctInts(Math.ceil(1.5 * capacity), 0, 10_000);
    return [
      [capacity],
      times(n, () =>
        random.chance(0.5) ? ['get', random.pick(keys)] : ['put', random.pick(keys), random.int(0, 100_000)],
      ),
    ];
  },
});
