function solution(M: number, A: number[]): number {
  let start = 0;
  let count = 0;
  for (let end = 0; end < A.length; end++) {
    const first = A.indexOf(A[end], start);
    if (first < end) start = first + 1;
    count += end - start + 1;
    if (count >= 1e9) return 1e9;
  }
  return count;
}
