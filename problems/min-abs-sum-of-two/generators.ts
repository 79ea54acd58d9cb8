import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // No sum is nearer to zero than 2, so stopping at 0 or 1 saves nothing.
  'nothing cancels': (n, random) => [random.shuffle(times(n, (i) => (i % 2 === 0 ? 2 * i + 2 : -2 * i - 2)))],
  'one close pair': (n, random) => {
    const A = times(n, (i) => (i % 2 === 0 ? 1 : -1) * (1e9 - 9000 * (i + 1)));
    if (n > 1) A[n - 1] = random.int(1, 99) - A[random.int(0, n - 2)];
    return [random.shuffle(A)];
  },
  'one sign only': (n, random) => [random.chance(0.5) ? random.ints(n, 10, 10 + n) : random.ints(n, -10 - n, -10)],
  'few values': (n, random) => [times(n, () => random.pick([-9, -4, 6, 7]))],
  'any values': (n, random) => [random.ints(n, -1e9, 1e9)],
});
