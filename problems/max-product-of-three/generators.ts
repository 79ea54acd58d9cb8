import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'random values': (n, random) => [random.ints(n, -1000, 1000)],
  'single digits': (n, random) => [random.ints(n, -9, 9)],
  'all negative': (n, random) => [random.ints(n, -1000, -1)],
  // The worst order for a sort that inserts each item in turn.
  falling: (n) => [times(n, (i) => 900 - Math.floor((1900 * i) / (n - 1)))],
  'three that stand out': (n, random) => [
    random.shuffle([
      random.int(-1000, -500),
      random.int(-1000, -500),
      random.int(2, 1000),
      ...random.ints(n - 3, 0, 1),
    ]),
  ],
});
