function solution(A: number[]): number {
  const seen: number[] = [];
  for (const value of A) if (!seen.includes(value)) seen.push(value);
  return seen.length;
}
