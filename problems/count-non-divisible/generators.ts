import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // Remembering the answer for each value saves nothing.
  'all different': (n, random) => [random.distinctInts(n, 1, 2 * n)],
  // As many pairs as can be have one value at most half of the other, so stopping at the half saves little.
  'the least and the greatest values': (n, random) => [
    random.shuffle(times(n, (i) => (i < (2 * n) / 3 ? i + 1 : n + i + 1))),
  ],
  // Walking the multiples of every element, repeats included, costs N each time.
  'small values, and the greatest': (n, random) => [
    random.shuffle(times(n, (i) => (i === 0 ? 2 * n : random.int(1, 3)))),
  ],
  'any values': (n, random) => [random.ints(n, 1, 2 * n)],
});
