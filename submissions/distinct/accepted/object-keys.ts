function solution(A: number[]): number {
  const seen: Record<number, boolean> = {};
  for (const value of A) seen[value] = true;
  return Object.keys(seen).length;
}
