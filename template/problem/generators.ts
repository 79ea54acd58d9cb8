import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

// Each makes the arguments for a size n. Include the input that is worst for each tempting slow solution.
export default defineGenerators(problem, {
  'short runs': (n, random) => [random.ints(n, -1, 1)],
  'one long run': (n) => [times(n, () => 1000)],
});
