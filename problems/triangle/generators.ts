import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

/** The most positive values that can go without a triangle: each is the sum of the two before it. */
const FIBONACCI = [1, 1];
while (FIBONACCI.length < 46) FIBONACCI.push(FIBONACCI[FIBONACCI.length - 1] + FIBONACCI[FIBONACCI.length - 2]);

export default defineGenerators(problem, {
  'no triangle': (n, random) => [
    random.shuffle(times(n, (i) => (i < n / 2 && i < FIBONACCI.length ? FIBONACCI[i] : random.int(-(2 ** 31), 0)))),
  ],
  'one triangle after many zeros': (n, random) => [times(n, (i) => (i < n - 3 ? 0 : random.int(8, 15)))],
  // The first element is in no triangle, so a search that starts with it tries every pair of the others.
  'consecutive lengths': (n) => [times(n, (i) => i + 1)],
  'one long side, then short ones': (n, random) => [times(n, (i) => (i === 0 ? 2 ** 31 - 1 : random.int(1, 1000)))],
  'any values': (n, random) => [random.ints(n, -(2 ** 31), 2 ** 31 - 1)],
});
