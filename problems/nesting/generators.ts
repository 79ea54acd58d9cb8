import { defineGenerators, type Random, times } from 'tsjudge';
import problem from './problem';

function nested(pairs: number, random: Random): string {
  let depth = 0;
  return times(2 * pairs, (i) => {
    const closes = depth === 2 * pairs - i || (depth > 0 && random.chance(0.5));
    depth += closes ? -1 : 1;
    return closes ? ')' : '(';
  }).join('');
}

export default defineGenerators(problem, {
  // Only one pair can be removed at a time, so each pass over the text gains two characters.
  'one deep nest': (n) => ['('.repeat(Math.floor(n / 2)) + ')'.repeat(Math.floor(n / 2))],
  // The stack changes often while it is deep, which is costly if each change copies it.
  'many pairs in a deep nest': (n) => [['(', '()', ')'].map((part) => part.repeat(Math.floor(n / 4))).join('')],
  'nested at random': (n, random) => [nested(Math.floor(n / 2), random)],
  'equal counts, one closed too soon': (n, random) => {
    if (n < 2) return [')'.repeat(n)];
    const pairs = Math.floor(n / 2) - 1;
    const after = random.int(0, Math.ceil(pairs / 4));
    return [`${nested(pairs - after, random)})(${nested(after, random)}`];
  },
});
