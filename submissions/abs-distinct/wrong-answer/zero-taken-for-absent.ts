function solution(A: number[]): number {
  const seen = new Map<number, number>();
  let count = 0;
  for (const item of A) {
    const value = Math.abs(item);
    if (!seen.get(value)) count++;
    seen.set(value, value);
  }
  return count;
}
