function solution(A: number[]): number {
  const seen: number[] = [];
  for (const value of A) {
    if (!seen.includes(Math.abs(value))) seen.push(Math.abs(value));
  }
  return seen.length;
}
