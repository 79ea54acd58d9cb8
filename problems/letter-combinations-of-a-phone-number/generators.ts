import { defineGenerators } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'any keys': (n, random) => [random.text(n, '23456789')],
  'keys with four letters': (n, random) => [random.text(n, '79')],
});
