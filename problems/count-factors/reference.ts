// Factors come in pairs d and N / d, of which one is at most sqrt(N). Count both for each such d, and a square's root
// once: O(sqrt N).
export function solution(N: number): number {
  let count = 0;
  for (let d = 1; d * d <= N; d++) {
    if (N % d === 0) count += d * d === N ? 1 : 2;
  }
  return count;
}
