import { defineGenerators } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'a random tree': (n, random) => [random.tree(random.ints(n, -100, 100))],
  'a winding chain': (n, random) => [random.tree(random.ints(n, -100, 100), 'path')],
});
