import { defineGenerators } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'a random tree': (n, random) => [random.tree(random.ints(n, -1000, 1000))],
  'all negative': (n, random) => [random.tree(random.ints(n, -1000, -1), 'balanced')],
  // Working out the best way down anew for each node costs N each time.
  'a winding chain': (n, random) => [random.tree(random.ints(n, -500, 1000), 'path')],
});
