import { defineGenerators, type Random, times } from 'tsjudge';
import problem, { LETTERS_AND_DIGITS, SYMBOLS } from './problem';

// shift() moves the whole of a longer list each time, and taking letters off both ends is a fair solution.
const MOST_MIRRORED = 15_000;

/** `n` characters, of which those that count are `middle` between two mirror images. */
function mirrored(n: number, middle: string, random: Random): string {
  const half = [...random.text(Math.min(Math.floor((n - middle.length) / 3), MOST_MIRRORED), LETTERS_AND_DIGITS)];
  const counted = [...half, ...middle, ...half.toReversed().map((one) => one.toUpperCase())];
  const counts = random.shuffle(times(n, (i) => i < counted.length));
  return counts.map((isCounted) => (isCounted ? counted.pop() : random.text(1, SYMBOLS))).join('');
}

export default defineGenerators(problem, {
  'a palindrome among symbols': (n, random) => [mirrored(n, random.pick(['', 'm']), random)],
  'only the middle differs': (n, random) => {
    const middle = random.shuffle([...LETTERS_AND_DIGITS]).slice(0, Math.min(n, 2));
    return [mirrored(n, middle.join(''), random)];
  },
});
