import { defineGenerators } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'any signs': (n, random) => [random.pick([n, 0 - n]), random.int(0, 2 * n) - n],
  opposites: (n) => [0 - n, n],
});
