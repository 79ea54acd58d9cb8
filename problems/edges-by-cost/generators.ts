import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'few nodes, many repeats': (n, random) => {
    const most = Math.floor(Math.cbrt(n));
    return [times(n, () => [random.int(0, most), random.int(0, most), random.int(0, most)])];
  },
  // Grouping by cost, or by cost and start, leaves one group as long as the list.
  'one cost, one start': (n, random) => [random.distinctInts(n, 0, n).map((to) => [1, to, 5])],
  // The worst order for inserting each edge in its place, and for a quicksort that pivots on an end.
  'falling costs': (n) => [times(n, (i) => [i % 7, i % 3, n - i])],
  'costs at the limits': (n, random) => [
    times(n, () => [random.int(0, 9), random.int(0, 9), random.pick([-1, 1]) * (1e15 - random.int(0, n))]),
  ],
});
