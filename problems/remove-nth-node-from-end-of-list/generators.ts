import { defineGenerators } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'any node': (n, random) => [random.ints(n, 0, 100), random.int(1, n)],
  'the head': (n, random) => [random.distinctInts(n, 0, 100), n],
  'the last node': (n, random) => [random.distinctInts(n, 0, 100), 1],
});
