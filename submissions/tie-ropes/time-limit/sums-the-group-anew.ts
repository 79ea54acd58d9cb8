function solution(K: number, A: number[]): number {
  let count = 0;
  let start = 0;
  for (let end = 0; end < A.length; end++) {
    let length = 0;
    for (let i = start; i <= end; i++) length += A[i];
    if (length >= K) {
      count++;
      start = end + 1;
    }
  }
  return count;
}
