function solution(A: number[]): number {
  const counts: Record<string, number> = {};
  for (const value of A) counts[value] = (counts[value] || 0) + 1;
  return Number(Object.entries(counts).find(([, count]) => count % 2 === 1)![0]);
}
