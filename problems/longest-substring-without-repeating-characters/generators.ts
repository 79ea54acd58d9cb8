import { defineGenerators, times } from 'tsjudge';
import problem, { PRINTABLE } from './problem';

export default defineGenerators(problem, {
  'random characters': (n, random) => [random.text(n, PRINTABLE)],
  // Every stretch is long, and the longest is the last.
  'a cycle, then a new character': (n, random) => {
    const [last, ...cycle] = random.shuffle([...PRINTABLE]).slice(0, 2 + Math.floor(n / 3));
    return [times(n, (i) => (i === n - 1 ? last : cycle[i % cycle.length])).join('')];
  },
});
