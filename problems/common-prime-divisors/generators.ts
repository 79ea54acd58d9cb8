import { defineGenerators, type Random, times } from 'tsjudge';
import problem from './problem';

const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23];

/** Short lists serve as small tests, where counting up to each value must be affordable. */
function greatestValue(n: number): number {
  return n <= 40 ? 1000 : 2_147_483_647;
}

function unzipped(pairs: number[][]): [number[], number[]] {
  return [pairs.map(([a]) => a), pairs.map(([, b]) => b)];
}

/** The primes among the `width` numbers up to `top`. */
function primesNear(top: number, width: number): number[] {
  const low = top - width + 1;
  const isComposite = new Uint8Array(width);
  for (let factor = 2; factor * factor <= top; factor++) {
    const first = Math.max(factor, Math.ceil(low / factor)) * factor;
    for (let multiple = first; multiple <= top; multiple += factor) isComposite[multiple - low] = 1;
  }
  return times(width, (i) => low + i).filter((value) => !isComposite[value - low]);
}

/** Each of the primes once, and then any of them again, for as long as the product stays within `top`. */
function productOf(primes: number[], top: number, random: Random): number {
  let product = 1;
  for (const prime of [...primes, ...times(random.int(0, 20), () => random.pick(primes))]) {
    if (product * prime <= top) product *= prime;
  }
  return product;
}

export default defineGenerators(problem, {
  // Trial division runs up to the square root, even on the gcd. The pairs are rarely equal, coprime or repeated.
  'one large prime in both': (n, random) => {
    const top = Math.floor(greatestValue(n) / 4);
    const primes = random.shuffle(primesNear(top, Math.min(top - 1, 25 * n + 100)));
    const pairs = times(n, (i) =>
      random.shuffle([2, random.pick([1, 3, 4, 4])]).map((k) => k * primes[i % primes.length]),
    );
    return unzipped(pairs);
  },
  'large primes': (n, random) => {
    const primes = primesNear(greatestValue(n), Math.min(greatestValue(n) - 1, 50 * n + 100));
    return unzipped(
      times(n, () => times(2, () => random.pick(primes))).map(([a, b]) => [a, random.chance(0.1) ? a : b]),
    );
  },
  'powers of a few primes': (n, random) => {
    const pair = (): number[] => {
      const shared = random.shuffle(PRIMES).slice(0, random.int(1, 4));
      const other = random.chance(0.6) ? shared : [...shared, random.pick(PRIMES)];
      return random.shuffle([shared, other]).map((primes) => productOf(primes, greatestValue(n), random));
    };
    return unzipped(times(n, pair));
  },
  'any numbers': (n, random) => [random.ints(n, 1, greatestValue(n)), random.ints(n, 1, greatestValue(n))],
});
