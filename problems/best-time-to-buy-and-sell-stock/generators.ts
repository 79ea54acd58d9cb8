import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'random prices': (n, random) => [random.ints(n, 0, 10_000)],
  // New lows keep coming, so looking ahead from each of them costs N each time.
  'a slow, uneven fall': (n, random) => [times(n, (i) => Math.floor((9900 * (n - i)) / n) + random.int(0, 3))],
  'the lowest price first and the highest last': (n, random) => [
    random.ints(n, 4000, 6000).with(0, random.int(0, 3999)).with(-1, random.int(6001, 10_000)),
  ],
});
