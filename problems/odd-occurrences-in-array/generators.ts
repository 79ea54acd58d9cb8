import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

/** How many pairs fit in `n` items beside the odd one. */
function pairCount(n: number): number {
  return Math.floor((n - 1) / 2);
}

export default defineGenerators(problem, {
  'shuffled pairs of great values': (n, random) => {
    // The values grow with n, so that a table as long as the greatest of them still fits a small case.
    const [odd, ...paired] = random.distinctInts(pairCount(n) + 1, 1, Math.min(1e9, n * 2000));
    return [random.shuffle([odd, ...paired, ...paired])];
  },
  // Partners are far apart, and a search reaches the odd one last, by position and by value.
  'two rising runs, then the odd one': (n) => {
    const run = times(pairCount(n), (i) => i + 1);
    return [[...run, ...run, run.length + 1]];
  },
  'few values, each many times': (n, random) => {
    const paired = random.ints(pairCount(n), 1, 4);
    return [random.shuffle([random.int(1, 4), ...paired, ...paired])];
  },
});
