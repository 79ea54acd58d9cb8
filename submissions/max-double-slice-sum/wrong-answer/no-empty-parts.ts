function solution(A: number[]): number {
  const left = new Array(A.length).fill(0);
  const right = new Array(A.length).fill(0);
  for (let i = 1; i < A.length - 1; i++) left[i] = Math.max(A[i], left[i - 1] + A[i]);
  for (let i = A.length - 2; i > 0; i--) right[i] = Math.max(A[i], right[i + 1] + A[i]);
  let best = 0;
  for (let y = 1; y < A.length - 1; y++) best = Math.max(best, left[y - 1] + right[y + 1]);
  return best;
}
