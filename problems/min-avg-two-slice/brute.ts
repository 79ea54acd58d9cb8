export function solution(A: number[]): number {
  let best = { start: 0, sum: A[0] + A[1], length: 2 };
  for (let start = 0; start < A.length; start++) {
    for (let length = 2; start + length <= A.length; length++) {
      const sum = A.slice(start, start + length).reduce((a, b) => a + b);
      if (sum * best.length < best.sum * length) best = { start, sum, length };
    }
  }
  return best.start;
}
