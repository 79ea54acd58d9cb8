import { defineGenerators } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'two letters at random': (n, random) => [random.text(n, 'ab')],
  // Every run is a palindrome, so no check ends early.
  'one letter throughout': (n) => ['z'.repeat(n)],
  'a short palindrome repeated': (n) => [''.padEnd(n, 'abacaba')],
});
