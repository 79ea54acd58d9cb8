import { majorityOf } from '../../reference/majority';

// A value that leads both parts also leads the whole, so there is only one candidate. Move the cut to the right, and
// keep count of that value on either side: O(N).
export function solution(A: number[]): number {
  const leader = majorityOf(A);
  const total = A.filter((value) => value === leader).length;
  let onLeft = 0;
  let cuts = 0;
  for (let leftLength = 1; leftLength < A.length; leftLength++) {
    if (A[leftLength - 1] === leader) onLeft++;
    if (2 * onLeft > leftLength && 2 * (total - onLeft) > A.length - leftLength) cuts++;
  }
  return cuts;
}
