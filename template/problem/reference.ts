// Walk the array once, counting the run that ends at each index: O(N).
export function solution(A: number[]): number {
  let longest = 0;
  let run = 0;
  for (let i = 0; i < A.length; i++) {
    run = A[i] === A[i - 1] ? run + 1 : 1;
    longest = Math.max(longest, run);
  }
  return longest;
}
