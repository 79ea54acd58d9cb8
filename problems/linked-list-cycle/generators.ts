import { defineGenerators } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'no cycle': (n, random) => [{ values: random.ints(n, -100_000, 100_000), pos: -1 }],
  'one ring': (n, random) => [{ values: random.ints(n, -100_000, 100_000), pos: n === 0 ? -1 : 0 }],
  'a short cycle at the far end': (n, random) => [
    { values: random.ints(n, 0, 1), pos: n - random.int(1, Math.max(1, Math.min(n, 5))) },
  ],
});
