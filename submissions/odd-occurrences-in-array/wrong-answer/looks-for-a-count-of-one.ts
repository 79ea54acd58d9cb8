function solution(A: number[]): number {
  const counts = new Map<number, number>();
  for (const value of A) counts.set(value, (counts.get(value) ?? 0) + 1);
  for (const [value, count] of counts) if (count === 1) return value;
  return A[0];
}
