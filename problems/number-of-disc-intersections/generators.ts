import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // Too few pairs meet for a count to stop early at 10,000,000.
  'points and tiny discs': (n, random) => [random.ints(n, 0, 1)],
  'small discs': (n, random) => [random.ints(n, 0, Math.ceil(Math.sqrt(n) / 4))],
  // The greatest radius puts no bound on how far to look.
  'a few huge discs among points': (n, random) => {
    const radii = times(n, () => 0);
    for (const i of random.distinctInts(Math.min(20, Math.ceil(n / 8)), 0, n - 1))
      radii[i] = random.int(n, 2 ** 31 - 1);
    return [radii];
  },
  'any radii': (n, random) => [random.ints(n, 0, 2 ** 31 - 1)],
});
