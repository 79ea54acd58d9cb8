/**
 * The least prime factor of each number up to `limit`, by index. A prime is its own, and so are 0 and 1. Each prime
 * marks those of its multiples that no lesser one has: O(N log log N).
 */
export function leastPrimeFactors(limit: number): number[] {
  const factors = new Array<number>(limit + 1).fill(0).map((_, value) => value);
  for (let prime = 2; prime * prime <= limit; prime++) {
    if (factors[prime] !== prime) continue;
    for (let multiple = prime * prime; multiple <= limit; multiple += prime) {
      if (factors[multiple] === multiple) factors[multiple] = prime;
    }
  }
  return factors;
}
