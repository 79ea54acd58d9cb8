function solution(A: number[]): number {
  let pairs = 0;
  for (let i = 0; i < A.length; i++) {
    if (A[i] === 1) continue;
    for (let j = i + 1; j < A.length; j++) pairs += A[j];
    if (pairs > 1000000000) return -1;
  }
  return pairs;
}
