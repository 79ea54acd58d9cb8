import { defineGenerators, times } from 'tsjudge';
import problem, { withinRange } from './problem';

export default defineGenerators(problem, {
  'short runs between zeros': (n, random) => [
    withinRange(times(n, () => (random.chance(0.15) ? 0 : random.int(-10, 10)))),
  ],
  // No search from a start meets a zero and ends early.
  'ones of both signs, and a few others': (n, random) => [
    withinRange(times(n, () => random.pick([-1, 1]) * (random.chance(12 / n) ? random.int(2, 5) : 1))),
  ],
  'all negative': (n, random) => [withinRange(times(n, () => (random.chance(20 / n) ? -2 : -1)))],
});
