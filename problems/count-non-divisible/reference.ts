// Count divisors instead, as a sieve does: each number adds how often it occurs to all its multiples. Up to 2N, the
// number d has 2N / d multiples, and those add up to O(N log N).
export function solution(A: number[]): number[] {
  const limit = 2 * A.length;
  const occurrences = new Array<number>(limit + 1).fill(0);
  for (const value of A) occurrences[value]++;
  const divisors = new Array<number>(limit + 1).fill(0);
  for (let d = 1; d <= limit; d++) {
    for (let multiple = d; multiple <= limit; multiple += d) divisors[multiple] += occurrences[d];
  }
  return A.map((value) => A.length - divisors[value]);
}
