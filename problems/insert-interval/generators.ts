import { defineGenerators, type Random, times } from 'tsjudge';
import problem from './problem';

/** One interval in each block of ten numbers. */
function spaced(n: number, random: Random): number[][] {
  return times(n, (i) => [10 * i + random.int(0, 4), 10 * i + random.int(4, 9)]);
}

export default defineGenerators(problem, {
  'a random new interval': (n, random) => [spaced(n, random), random.ints(2, 0, 10 * n).sort((a, b) => a - b)],
  'a short new interval': (n, random) => {
    const end = random.int(0, 10 * n);
    return [spaced(n, random), [Math.max(0, end - random.int(0, 6)), end]];
  },
  'the new interval covers all': (n, random) => [spaced(n, random), [0, 10 * n]],
});
