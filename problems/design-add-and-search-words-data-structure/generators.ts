import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

export default defineGenerators(problem, {
  'words of every length, with letters hidden': (n, random) => {
    const words = times(Math.ceil(n / 10), () => random.text(random.int(1, 25), LETTERS));
    return [
      [],
      times(n, () => {
        const letters = [...random.pick(words)];
        if (random.chance(0.2)) return ['addWord', letters.join('')];
        for (let dots = random.int(0, 2); dots > 0; dots--) letters[random.int(0, letters.length - 1)] = '.';
        return ['search', letters.join('')];
      }),
    ];
  },
  // Dots at the front branch where the tree is widest.
  'short words, with dots in front': (n, random) => [
    [],
    times(n, (i) => {
      if (i < n / 5) return ['addWord', random.text(4, LETTERS)];
      return ['search', random.text(4 - (random.chance(0.05) ? 2 : random.int(0, 1)), LETTERS).padStart(4, '.')];
    }),
  ],
});
