import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // No running sum turns negative, so no search outward from Y ends early.
  'mostly gains': (n, random) => [random.ints(n, -3, 9)],
  'gains between deep dips': (n, random) => [
    times(n, () => (random.chance(0.2) ? random.int(-10_000, -5000) : random.int(0, 2000))),
  ],
  'mostly losses': (n, random) => [random.ints(n, -9, 3)],
  'any values': (n, random) => [random.ints(n, -10_000, 10_000)],
});
