function solution(A: number[]): number {
  const seen: Record<number, boolean> = {};
  for (const value of A) seen[Math.abs(value)] = true;
  return Object.keys(seen).length;
}
