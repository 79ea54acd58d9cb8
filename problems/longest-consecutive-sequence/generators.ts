import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // Counting upward from every value costs N each time.
  'one shuffled run': (n, random) => [random.shuffle(times(n, (i) => i - Math.floor(n / 2)))],
  // So does counting again from each copy of the start.
  'the start of a run, many times': (n, random) => [
    random.shuffle(times(n, (i) => 1e6 + Math.max(0, i - Math.floor(n / 2)))),
  ],
  'short runs far apart': (n, random) => {
    const starts = random.ints(Math.ceil(n / 8), -1e9, 1e9 - 9);
    return [times(n, () => random.pick(starts) + random.int(0, 9))];
  },
});
