import { defineGenerators, times } from 'tsjudge';
import { walk } from '../word-search/walk';
import problem from './problem';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

const sideFor = (words: number): number => Math.min(12, Math.ceil(Math.sqrt(words)));

function distinct(count: number, word: () => string): string[] {
  const words = new Set<string>();
  while (words.size < count) words.add(word());
  return [...words];
}

export default defineGenerators(problem, {
  'walks and random words': (n, random) => {
    const board = times(sideFor(n), () => [...random.text(sideFor(n), LETTERS)]);
    const isWalk = (): boolean => random.chance(Math.min(0.6, 1000 / n));
    return [
      board,
      distinct(n, () =>
        isWalk() ? walk(board, random.int(1, 10), random.chance(0.3), random) : random.text(random.int(1, 6), LETTERS),
      ),
    ];
  },
  // A search for each word follows every path of six cells again. The other letters are there, so counting them is no help.
  'words that begin alike': (n, random) => {
    const side = sideFor(n);
    const board = times(side, (row) =>
      times(side, (column) => (row < side - 2 ? 'a' : LETTERS[1 + (((row % 2) * side + column) % 24)])),
    );
    return [board, distinct(n, () => `aaaaaa${random.text(4, LETTERS.slice(0, 25))}`)];
  },
});
