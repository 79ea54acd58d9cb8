import { defineGenerators } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'random values': (n, random) => [random.ints(n, -100, 100).sort((a, b) => a - b)],
  'three long runs': (n, random) => [random.ints(n, -1, 1).sort((a, b) => a - b)],
});
