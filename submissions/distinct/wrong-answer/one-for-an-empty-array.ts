function solution(A: number[]): number {
  A.sort((a, b) => a - b);
  let count = 1;
  for (let i = 1; i < A.length; i++) if (A[i] !== A[i - 1]) count++;
  return count;
}
