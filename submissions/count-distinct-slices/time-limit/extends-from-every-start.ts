function solution(M: number, A: number[]): number {
  const seenFrom = new Int32Array(M + 1).fill(-1);
  let count = 0;
  for (let start = 0; start < A.length; start++) {
    for (let end = start; end < A.length && seenFrom[A[end]] !== start; end++) {
      seenFrom[A[end]] = start;
      count++;
    }
    if (count >= 1e9) return 1e9;
  }
  return count;
}
