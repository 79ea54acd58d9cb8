import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'one digit each': (n, random) => [random.ints(n, 0, 9)],
  'large values': (n, random) => [random.ints(n, 0, 1e10)],
  'all zero': (n) => [times(n, () => 0)],
  'zero but for the last': (n) => [times(n, (i) => (i === n - 1 ? 1 : 0))],
});
