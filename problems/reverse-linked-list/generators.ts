import { defineGenerators } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'random values': (n, random) => [random.ints(n, -5000, 5000)],
  'zeros and ones': (n, random) => [random.ints(n, 0, 1)],
});
