import { defineGenerators } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'jumps of one': (n) => [1, n, 1],
  'short jumps': (n, random) => [random.int(1, Math.ceil(n / 100)), n, random.int(2, 3)],
  'any jumps': (n, random) => [random.int(1, n), n, random.int(1, Math.ceil(Math.sqrt(n)))],
});
