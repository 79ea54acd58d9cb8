import { defineGenerators } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'a random tree': (n, random) => [random.tree(random.ints(n, -1000, 1000))],
  'wide rows': (n, random) => [random.tree(random.ints(n, -1000, 1000), 'balanced')],
  // Keeping a place for each missing node doubles the row at every level.
  'a winding chain': (n, random) => [random.tree(random.ints(n, -1000, 1000), 'path')],
});
