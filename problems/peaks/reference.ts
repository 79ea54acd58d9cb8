import { isPeak } from '../../reference/peak';
import { prefixSums } from '../../reference/prefix-sums';

// Prefix sums tell in one step whether a block holds a peak, so trying K blocks takes K steps. K must divide N, and
// the divisors of N add up to O(N log log N).
export function solution(A: number[]): number {
  const peaksBefore = prefixSums(A.map((_, i) => (isPeak(A, i) ? 1 : 0)));

  const eachHoldsPeak = (length: number): boolean => {
    for (let start = 0; start < A.length; start += length) {
      if (peaksBefore[start + length] === peaksBefore[start]) return false;
    }
    return true;
  };

  for (let blocks = A.length; blocks > 0; blocks--) {
    if (A.length % blocks === 0 && eachHoldsPeak(A.length / blocks)) return blocks;
  }
  return 0;
}
