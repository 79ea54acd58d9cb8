function solution(A: number[]): number {
  const seen: boolean[] = [];
  for (const value of A) seen[value] = true;
  return seen.filter(Boolean).length;
}
