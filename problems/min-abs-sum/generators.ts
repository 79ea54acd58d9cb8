import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'any values': (n, random) => [random.ints(n, -100, 100)],
  // All are even and half of their total is odd, so stopping at a perfect split saves nothing.
  'no perfect split': (n, random) => {
    const A = times(n, () => 4 * random.int(15, 25) * random.pick([-1, 1]));
    if (n > 0) A[random.int(0, n - 1)] = 98;
    return [A];
  },
  'two large values': (n, random) => {
    const values = random.distinctInts(2, 90, 100);
    return [times(n, () => random.pick(values))];
  },
  'small values': (n, random) => [random.ints(n, -5, 5)],
});
