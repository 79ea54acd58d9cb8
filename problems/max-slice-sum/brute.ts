export function solution(A: number[]): number {
  const sums: number[] = [];
  for (let start = 0; start < A.length; start++) {
    for (let end = start + 1; end <= A.length; end++) sums.push(A.slice(start, end).reduce((a, b) => a + b));
  }
  return Math.max(...sums);
}
