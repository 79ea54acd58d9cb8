function solution(A: number[]): number {
  let longest = 0;
  for (let start = 0, end = 0; start < A.length; start = end) {
    while (A[end] === A[start]) end++;
    longest = Math.max(longest, end - start);
  }
  return longest;
}
