function solution(A: number[]): number {
  const left = [0];
  const right = [0];
  for (let i = 1; i < A.length - 2; i++) {
    left.push(Math.max(0, left[i - 1] + A[i]));
    right.unshift(Math.max(0, right[0] + A[A.length - 1 - i]));
  }
  return left.reduce((best, sum, i) => Math.max(best, sum + right[i]), 0);
}
