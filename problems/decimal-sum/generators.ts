import { defineGenerators, type Random } from 'tsjudge';
import problem from './problem';

const MOST_DIGITS = 100_000;
const LONGEST_CARRY = 3000;

/** A number of `n` random digits with either sign, of which about that share is before the point. */
function numeral(n: number, wholeShare: number, random: Random): string {
  const digits = random.text(Math.min(n, MOST_DIGITS), '0123456789');
  const at = Math.ceil(digits.length * wholeShare);
  return random.pick(['', '-']) + (at < digits.length ? `${digits.slice(0, at)}.${digits.slice(at)}` : digits);
}

// Long runs of zeros occur only in whole numbers. In a fraction, the usual ways to drop them take quadratic time:
// replace(/0+$/, ''), and dividing a BigInt by 10 again and again.
export default defineGenerators(problem, {
  'random digits': (n, random) => [numeral(n, 0.5, random), random.pick(['+', '-'] as const), numeral(n, 0.5, random)],
  'a long whole part and a long fraction': (n, random) => [numeral(n, 0.9, random), '-', numeral(n, 0.1, random)],
  // A carry leaves zeros behind, so it stops early enough for replace(/\.?0*$/, '') on the whole result.
  'a long carry': (n) => ['9'.repeat(Math.min(n, LONGEST_CARRY)).padStart(Math.min(n, MOST_DIGITS), '4'), '+', '1'],
  'a borrow through every digit': (n) => ['-1'.padEnd(Math.min(n, MOST_DIGITS) + 1, '0'), '+', '1'],
  'all but the last digits cancel': (n, random) => {
    const a = numeral(n, 1, random);
    return [a, '-', a.slice(0, -1) + random.int(0, 9)];
  },
});
