import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

function ascending(values: number[]): number[] {
  return values.sort((a, b) => a - b);
}

export default defineGenerators(problem, {
  // A search for an earlier copy, or for the opposite, always fails and so costs N.
  'no absolute value repeats': (n) => [ascending(times(n, (i) => (i % 2 === 0 ? i : -i)))],
  'mirrored about zero': (n) => [times(n, (i) => i - Math.floor(n / 2))],
  'some repeats': (n, random) => [ascending(random.ints(n, -n, n))],
  'few values': (n, random) => [ascending(random.ints(n, -5, 3))],
  'any values': (n, random) => [ascending(random.ints(n, -(2 ** 31), 2 ** 31 - 1))],
});
