import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // Nearly every cut counts, so the check of the right part is never skipped.
  'nearly all equal': (n, random) => {
    const leader = random.int(-1, 1);
    return [times(n, () => (random.chance(0.8) ? leader : random.int(2, 4)))];
  },
  // A search through the count of every value seen so far costs N for each cut.
  'a bare leader among different values': (n, random) => {
    const [leader, ...others] = random.distinctInts(Math.ceil(n / 2), -1e9, 1e9);
    return [random.shuffle([...others, ...times(n - others.length, () => leader)])];
  },
  'every second element, and the last': (n, random) => [
    times(n, (i) => (i % 2 === 0 || i === n - 1 ? 0 : random.int(1, 9))),
  ],
  'a leader for each end': (n, random) => [times(n, (i) => (random.chance(i / n) ? 1e9 : -1e9))],
  'any values': (n, random) => [random.ints(n, -1e9, 1e9)],
});
