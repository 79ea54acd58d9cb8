// A slice of four or more items splits into pieces of two and three, and its mean lies between theirs. So if it has
// the least mean, its first piece has too, from the same start. Only lengths 2 and 3 need trying: O(N).
export function solution(A: number[]): number {
  let bestStart = 0;
  let leastMean = Number.POSITIVE_INFINITY;
  for (let start = 0; start + 1 < A.length; start++) {
    const pair = A[start] + A[start + 1];
    const mean = start + 2 < A.length ? Math.min(pair / 2, (pair + A[start + 2]) / 3) : pair / 2;
    if (mean < leastMean) {
      leastMean = mean;
      bestStart = start;
    }
  }
  return bestStart;
}
