function solution(N: number, P: number[], Q: number[]): number[] {
  const composite = new Set<number>();
  const primes: number[] = [];
  for (let value = 2; value <= N; value++) {
    if (composite.has(value)) continue;
    primes.push(value);
    for (let multiple = 2 * value; multiple <= N; multiple += value) composite.add(multiple);
  }
  const products = new Set<number>();
  for (const p of primes) {
    for (const q of primes) {
      if (p * q > N) break;
      products.add(p * q);
    }
  }
  const sorted = [...products].sort((a, b) => a - b);
  const countUpTo = (limit: number): number => {
    let low = 0;
    let high = sorted.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sorted[middle] <= limit) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return P.map((from, k) => countUpTo(Q[k]) - countUpTo(from - 1));
}
