import { defineGenerators } from 'tsjudge';
import problem from './problem';
import { numDecodings } from './reference';

export default defineGenerators(problem, {
  // Once there are a billion ways, nines fill the rest, which can double them once at most.
  'a random word': (n, random) => {
    let s = '';
    while (s.length < n) {
      const longer = `${s}${random.int(1, 26)}`.slice(0, n);
      s = numDecodings(longer) <= 1e9 ? longer : `${s}9`;
    }
    return [s];
  },
  // A 45th such digit would take the answer past its bound.
  'as many ways as allowed': (n, random) => [random.text(Math.min(n, 44), '12').padEnd(n, '5')],
  // Every attempt fails late, and a memo that takes a stored 0 for "unknown" saves nothing.
  'a stray zero after many choices': (n, random) => [`${random.text(n, '12')}301`.slice(-n)],
});
