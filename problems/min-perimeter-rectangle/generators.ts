import { defineGenerators } from 'tsjudge';
import problem from './problem';

/** The greatest prime up to `limit`, or 1 where there is none. */
function primeUpTo(limit: number): number {
  for (let factor = 2; factor * factor <= limit; factor++) if (limit % factor === 0) return primeUpTo(limit - 1);
  return limit;
}

export default defineGenerators(problem, {
  // A search upward from the root finds no side before N itself.
  primes: (n) => [primeUpTo(n)],
  // The same, for a search that first rules out primes.
  'twice a prime': (n) => [n < 2 ? n : 2 * primeUpTo(Math.floor(n / 2))],
  squares: (n) => [Math.floor(Math.sqrt(n)) ** 2],
  'any number': (n, random) => [random.int(Math.ceil(n * 0.9), n)],
});
