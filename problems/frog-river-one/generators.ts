import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'one leaf for each position': (n, random) => [n, random.distinctInts(n, 1, n)],
  // A search from the near bank for a bare position goes further each second.
  rising: (n) => [n, times(n, (i) => i + 1)],
  'falling, and the last position stays bare': (n) => [Math.max(2, n), times(n, (i) => Math.max(1, n - 1 - i))],
  // Every search for a position passes all the repeats first.
  'many repeats, then the rest': (n) => {
    const X = Math.ceil(n / 2);
    return [X, times(n, (i) => (n - i > X ? 1 : n - i))];
  },
  // A search for a bare position is long each second, even if it waits until X leaves have fallen.
  'a long wait for the last position': (n) => {
    const X = Math.ceil(n / 2);
    return [X, times(n, (i) => (i < X - 1 ? i + 1 : 1)).with(-1, X)];
  },
  'random leaves on a narrow river': (n, random) => {
    const X = Math.ceil(Math.sqrt(n));
    return [X, random.ints(n, 1, X)];
  },
});
