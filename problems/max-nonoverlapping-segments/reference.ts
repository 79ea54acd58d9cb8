// Of the segments that still fit, the one that ends first leaves the most room for the others. They are already in
// order of their ends, so take each that starts after the last one taken: O(N).
export function solution(A: number[], B: number[]): number {
  let count = 0;
  let lastEnd = -Infinity;
  for (let i = 0; i < A.length; i++) {
    if (A[i] > lastEnd) {
      count++;
      lastEnd = B[i];
    }
  }
  return count;
}
