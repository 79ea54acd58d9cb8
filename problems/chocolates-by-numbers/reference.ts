import { gcd } from '../../reference/gcd';

// The walk first repeats itself at place 0, after the least distance that is a multiple of both N and M. That is
// N * M / gcd(N, M) places, or N / gcd(N, M) moves: O(log(N + M)).
export function solution(N: number, M: number): number {
  return N / gcd(N, M);
}
