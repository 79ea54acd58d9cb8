function solution(A: number[]): number {
  A.sort();
  let i = 0;
  while (A[i] === A[i + 1]) i += 2;
  return A[i];
}
