import { defineGenerators } from 'tsjudge';
import problem from './problem';

// Walking to the end for each node costs the same whatever the values, so only the length matters.
export default defineGenerators(problem, {
  'random values': (n, random) => [random.ints(n, 1, 1000)],
  'an odd length': (n, random) => [random.ints(n - 1 + (n % 2), 1, 1000)],
});
