import { firstWhere } from '../../reference/binary-search';
import { prefixSums } from '../../reference/prefix-sums';

// More nails never loosen a plank, so search by halves for the least number that is enough. To test a number, mark
// those nails along the line: prefix sums then tell in O(1) whether a plank holds one. O((N + M) log M).
export function solution(A: number[], B: number[], C: number[]): number {
  const fixesAll = (count: number): boolean => {
    const nailAt = new Uint8Array(2 * C.length + 1);
    for (let i = 0; i < count; i++) nailAt[C[i]] = 1;
    const nailsBefore = prefixSums(nailAt);
    return A.every((start, k) => nailsBefore[B[k] + 1] > nailsBefore[start]);
  };
  return fixesAll(C.length) ? firstWhere(1, C.length, fixesAll) : -1;
}
