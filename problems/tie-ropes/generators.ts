import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'short ropes': (n, random) => [random.int(5, 15), random.ints(n, 1, 9)],
  // Summing a group anew for each rope added to it costs N each time.
  'two long groups': (n) => [Math.max(1, Math.floor(n / 2)), times(n, () => 1)],
  // A search from each rope for a long enough group runs to the end.
  'never long enough': (n, random) => [1e9, random.ints(n, 1, 9)],
  'every rope is long enough': (n, random) => [3, random.ints(n, 3, 9)],
  'any lengths': (n, random) => [random.int(5e8, 1e9), random.ints(n, 1, 1e9)],
});
