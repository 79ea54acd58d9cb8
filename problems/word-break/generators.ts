import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

export default defineGenerators(problem, {
  'a sentence from a large dictionary': (n, random) => {
    const pieces: string[] = [];
    for (let left = n; left > 0; left -= pieces[pieces.length - 1].length) {
      pieces.push(random.text(random.int(1, Math.min(left, 20)), 'abcxyz'));
    }
    const words = new Set(pieces);
    while (words.size < Math.floor((10 * n) / 3)) words.add(random.text(random.int(3, 20), 'abcxyz'));
    return [pieces.join(''), random.shuffle([...words])];
  },
  // A search from either end has countless ways to the lone b, and every letter occurs in some word.
  'a dead end in the middle': (n) => [
    `${'a'.repeat(Math.floor(n / 2))}b`.padEnd(n, 'a'),
    [...times(10, (i) => 'a'.repeat(i + 1)), 'bb'],
  ],
  // The text can be cut after "c" or after "ca", and only the second leads to its end.
  'one way out of many dead ends': (n) => {
    const s = `${`c${'ab'.repeat(n)}`.slice(0, n - 1)}z`;
    return [s, ['c', 'ab', 'abab', 'ba', 'baba', 'ca', n % 2 === 0 ? 'bz' : 'z']];
  },
});
