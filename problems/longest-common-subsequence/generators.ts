import { defineGenerators } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'four letters at random': (n, random) => [random.text(n, 'acgt'), random.text(n, 'acgt')],
  // A search branches at every pair, and a memo that takes a stored 0 for "unknown" saves nothing.
  'nothing in common': (n, random) => [random.text(n, 'abcdefghijklm'), random.text(Math.ceil(n / 2), 'nopqrstuvwxyz')],
});
