function solution(A: number[]): number {
  if (A.length === 0) return 0;
  const lowest = Math.min(...A);
  return Math.max(...A.slice(A.indexOf(lowest))) - lowest;
}
