import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'random, with some raises': (n, random) => [n, times(n, () => (random.chance(0.2) ? n + 1 : random.int(1, n)))],
  'only raises': (n) => [n, times(n, () => n + 1)],
  // Every raise changes every other counter, so none can be skipped.
  'additions and raises by turns': (n, random) => [
    n,
    times(n, (i) => (i % 2 === 0 ? random.int(1, Math.min(n, 9)) : n + 1)),
  ],
  'one raise, at the end': (n, random) => [n, [...random.ints(n - 1, 1, n), n + 1]],
  'few counters': (n, random) => [3, random.ints(n, 1, 4)],
});
