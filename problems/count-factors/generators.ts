import { defineGenerators } from 'tsjudge';
import problem from './problem';

function hasFactor(value: number): boolean {
  for (let factor = 2; factor * factor <= value; factor++) if (value % factor === 0) return true;
  return false;
}

export default defineGenerators(problem, {
  // Dividing out the factors found never shortens the search.
  primes: (n) => {
    let value = n;
    while (hasFactor(value)) value--;
    return [value];
  },
  squares: (n) => [Math.floor(Math.sqrt(n)) ** 2],
  'any number': (n, random) => [random.int(Math.ceil(n * 0.9), n)],
});
