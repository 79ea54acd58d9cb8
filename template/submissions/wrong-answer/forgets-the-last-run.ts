function solution(A: number[]): number {
  let longest = 0;
  let start = 0;
  for (let i = 1; i < A.length; i++) {
    if (A[i] !== A[start]) {
      longest = Math.max(longest, i - start);
      start = i;
    }
  }
  return longest;
}
