import { defineGenerators } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'a random tree': (n, random) => [random.tree(random.ints(n, -1000, 1000))],
  'few values': (n, random) => [random.tree(random.ints(n, -1, 1), 'balanced')],
  // A format that keeps a place for every possible node doubles in length at each level.
  'a winding chain': (n, random) => [random.tree(random.ints(n, -1000, 1000), 'path')],
});
