import { firstWhere } from '../../reference/binary-search';

// Under a given limit, filling each block as far as it goes uses the fewest blocks, and a higher limit never needs
// more. So search by halves, between the greatest item and the whole sum, for the least limit that fits K: O(N log(N +
// M)).
export function solution(K: number, _M: number, A: number[]): number {
  const greatest = A.reduce((most, value) => Math.max(most, value));
  const total = A.reduce((sum, value) => sum + value);
  return firstWhere(greatest, total, (limit) => blocksNeeded(A, limit) <= K);
}

function blocksNeeded(A: number[], limit: number): number {
  let blocks = 1;
  let sum = 0;
  for (const value of A) {
    if (sum + value > limit) {
      blocks++;
      sum = 0;
    }
    sum += value;
  }
  return blocks;
}
