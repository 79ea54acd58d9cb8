// Once sorted, the best partners for a longest side are the two values just before it, and the only condition left is
// that their sum exceeds it. That also rules out sides of zero or less. Sorting costs O(N log N).
export function solution(A: number[]): number {
  const sorted = A.toSorted((a, b) => a - b);
  for (let i = 2; i < sorted.length; i++) {
    if (sorted[i - 2] + sorted[i - 1] > sorted[i]) return 1;
  }
  return 0;
}
