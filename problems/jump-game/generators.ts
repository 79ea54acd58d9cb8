import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'short leaps and a few zeros': (n, random) => [times(n, () => (random.chance(3 / (n + 4)) ? 0 : random.int(1, 3)))],
  // Every route ends on the same zero, and a search tries them all.
  'all leaps fall one short': (n) => [times(n, (i) => Math.max(0, n - 2 - i))],
  // A search that starts with the longest leaps fails countless times before it tries the one way on.
  'one way over a gap': (n) => {
    const gap = Math.floor(n / 2);
    return [times(n, (i) => (i === Math.floor(gap / 2) ? n - 1 - i : Math.max(0, gap - i)))];
  },
});
