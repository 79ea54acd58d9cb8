function solution(A: number[]): number {
  const seen: boolean[] = new Array(2000001).fill(false);
  for (const value of A) seen[value + 1000000] = true;
  return seen.filter((flag) => flag).length;
}
