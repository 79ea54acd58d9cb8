import { defineGenerators } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'random numbers': (n, random) => [random.distinctInts(n, -10, 10)],
});
