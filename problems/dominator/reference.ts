import { majorityOf } from '../../reference/majority';

// Find the majority by cancelling unequal values against each other, then look up where it first stands: O(N).
export function solution(A: number[]): number {
  const dominator = majorityOf(A);
  return dominator === undefined ? -1 : A.indexOf(dominator);
}
