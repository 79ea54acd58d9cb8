import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'a few long blocks': (n, random) => [random.int(2, 5), 10_000, random.ints(n, 0, 10_000)],
  'many short blocks': (n, random) => [Math.ceil(n / 3), 10_000, random.ints(n, 0, 10_000)],
  // The answer is nearly twice the mean, and each limit below it fails only at the last item.
  'one block too few': (n, random) => [Math.max(1, n - 1), 10_000, random.ints(n, 9900, 9999)],
  'zeros and ones': (n, random) => [Math.ceil(Math.sqrt(n)), 10_000, random.ints(n, 0, 1)],
  'rare large items': (n, random) => [
    Math.ceil(Math.sqrt(n)),
    10_000,
    times(n, () => (random.chance(0.1) ? 10_000 : random.int(0, 9))),
  ],
});
