import { prefixSums } from '../../reference/prefix-sums';
import { leastPrimeFactors } from '../../reference/sieve';

// A number is a semiprime if dividing out its least prime factor leaves a prime. A sieve finds those factors in
// O(N log log N), and prefix sums then answer each range in one step.
export function solution(N: number, P: number[], Q: number[]): number[] {
  const factors = leastPrimeFactors(N);
  const isPrime = (value: number): boolean => value > 1 && factors[value] === value;
  const countBelow = prefixSums(factors.map((factor, value) => (value > 1 && isPrime(value / factor) ? 1 : 0)));
  return P.map((from, k) => countBelow[Q[k] + 1] - countBelow[from]);
}
