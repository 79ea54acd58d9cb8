import { defineGenerators } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'a palindrome among noise': (n, random) => {
    const half = random.text(Math.floor(n / 3), 'abcXYZ019');
    const noise = random.text(n - 2 * half.length, 'abcXYZ019');
    const at = random.int(0, noise.length);
    return [noise.slice(0, at) + half + [...half].reverse().join('') + noise.slice(at)];
  },
  'one letter throughout': (n) => ['z'.repeat(n)],
  // A check from both ends gets far before it fails.
  'a flaw near the middle': (n) => [`${'a'.repeat(Math.floor(n / 2))}bc`.padEnd(n, 'a').slice(0, n)],
});
