import { defineGenerators } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'random bits': (n, random) => [random.int(Math.ceil(n / 2), n)],
  'only ones': (n) => [2 ** n.toString(2).length - 1],
});
