import { defineGenerators, type Random } from 'tsjudge';
import problem from './problem';

const MOST_DIGITS = 100_000;

/** Random digits, about `n` of them, to which a sign and a point can still be added. */
function digitsFor(n: number, random: Random): string {
  return random.text(Math.min(n, MOST_DIGITS), '0123456789');
}

function withPoint(digits: string, at: number): string {
  return at < digits.length ? `${digits.slice(0, at)}.${digits.slice(at)}` : digits;
}

// None has a long run of zeros inside a fraction, on which the usual replace(/0+$/, '') takes quadratic time.
export default defineGenerators(problem, {
  'only the last digit may differ': (n, random) => {
    const [sign, digits] = [random.pick(['', '-']), digitsFor(n, random)];
    const other = digits.slice(0, -1) + random.int(0, 9);
    const at = Math.ceil(digits.length / 2);
    return [sign + withPoint(digits, at), sign + withPoint(other, at)];
  },
  'whole numbers, one digit changed': (n, random) => {
    const digits = digitsFor(n, random);
    const at = random.int(digits.length >> 1, digits.length - 1);
    return [digits, digits.slice(0, at) + random.int(0, 9) + digits.slice(at + 1)];
  },
  'equal but for spare zeros': (n, random) => {
    const [sign, digits] = [random.pick(['', '-']), digitsFor(Math.ceil(n / 10), random)];
    const length = Math.min(n, MOST_DIGITS);
    return [sign + digits.padStart(length, '0'), sign + withPoint(digits.padEnd(length, '0'), digits.length)];
  },
  'a long fraction and a short one': (n, random) => {
    const digits = digitsFor(n, random);
    return [withPoint(digits, 1), withPoint(digits.slice(0, 20), 1)];
  },
});
