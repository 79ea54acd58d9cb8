import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // The answer is as large as it can be, so no search for it ends early.
  'all of 1 to N, shuffled': (n, random) => [random.shuffle(times(n, (i) => i + 1))],
  'falling, with a late gap': (n, random) => {
    const gap = random.int(Math.ceil(n * 0.9), n);
    return [times(n, (i) => (n - i < gap ? n - i : n - i + 1))];
  },
  'duplicates and negatives': (n, random) => {
    const run = Math.ceil(n * 0.7);
    return [random.shuffle(times(n, (i) => (i < run ? i + 1 : random.int(-run, run))))];
  },
  'values from the whole range': (n, random) => [random.ints(n, -1_000_000, 1_000_000)],
});
