import { gcd } from '../../reference/gcd';

// Dividing a number by what it shares with another, again and again, leaves just the primes that the other lacks. Each
// round at least halves the number and costs one gcd, so a pair takes O(log(a + b)^2), and nothing is factorised.
export function solution(A: number[], B: number[]): number {
  return A.filter((a, k) => hasOnlyPrimesOf(a, B[k]) && hasOnlyPrimesOf(B[k], a)).length;
}

function hasOnlyPrimesOf(value: number, other: number): boolean {
  let rest = value;
  for (let shared = gcd(rest, other); shared > 1; shared = gcd(rest, other)) rest /= shared;
  return rest === 1;
}
