import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  // No block ever ends, so a search among the open ones costs N.
  'rising heights': (n, random) => [times(n, (i) => 10 * i + random.int(1, 10))],
  'falling heights': (n) => [times(n, (i) => 1e9 - i)],
  'a pyramid': (n) => [times(n, (i) => Math.min(i + 1, n - i))],
  'few heights': (n, random) => [random.ints(n, 1, 20)],
  'any heights': (n, random) => [random.ints(n, 1, 1e9)],
});
