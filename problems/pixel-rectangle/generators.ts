import { defineGenerators } from 'tsjudge';
import problem from './problem';

function hasFactor(value: number): boolean {
  for (let factor = 2; factor * factor <= value; factor++) if (value % factor === 0) return true;
  return false;
}

export default defineGenerators(problem, {
  // Some pixel is always wasted, so no search ends early on a perfect fit.
  primes: (n) => {
    let value = n;
    while (hasFactor(value)) value--;
    return [value];
  },
  'nearly twice a square': (n, random) => [Math.max(1, 2 * Math.floor(Math.sqrt(n / 2)) ** 2 - random.int(0, 1))],
  'any number': (n, random) => [random.int(Math.ceil(n * 0.9), n)],
});
