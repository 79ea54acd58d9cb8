import { defineGenerators, times } from 'tsjudge';
import problem from './problem';
import { walk } from './walk';

function boardOf(cells: number, letter: () => string): string[][] {
  const width = Math.ceil(Math.sqrt(cells));
  return times(Math.floor(cells / width), () => times(width, letter));
}

export default defineGenerators(problem, {
  'a long path among few letters': (n, random) => {
    const board = boardOf(n, () => random.text(1, 'abZ'));
    return [board, walk(board, 15, false, random)];
  },
  'a walk that may cross itself': (n, random) => {
    const board = boardOf(n, () => random.text(1, 'abcXYZ'));
    return [board, walk(board, random.int(3, 9), true, random)];
  },
  // Every path fits until the last letter. A longer word would only measure the cost of one step.
  'one letter everywhere': (n) => [boardOf(n, () => 'a'), `${'a'.repeat(Math.ceil(n / 5))}b`],
});
