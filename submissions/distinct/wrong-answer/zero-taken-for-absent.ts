function solution(A: number[]): number {
  const seen: Record<number, number> = {};
  let count = 0;
  for (const value of A) {
    if (!seen[value]) count++;
    seen[value] = value;
  }
  return count;
}
