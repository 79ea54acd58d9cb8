import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

export default defineGenerators(problem, {
  'random words and their beginnings': (n, random) => {
    const words = times(Math.ceil(n / 4), () => random.text(random.int(1, 7), LETTERS));
    return [
      [],
      times(n, () => {
        const [method, word] = [random.pick(['insert', 'search', 'startsWith']), random.pick(words)];
        return [method, method === 'insert' ? word : word.slice(0, random.int(1, 7))];
      }),
    ];
  },
  // A search through all the words finds nothing, and reads most of each.
  'misses among words that begin alike': (n, random) => [
    [],
    times(n, (i) => [
      i < n / 2 ? 'insert' : random.pick(['search', 'startsWith', 'startsWith', 'startsWith']),
      `inter${random.text(4, LETTERS)}`,
    ]),
  ],
});
