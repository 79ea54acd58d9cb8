function solution(M: number, A: number[]): number {
  let seen = new Set<number>();
  let count = 0;
  for (const value of A) {
    if (seen.has(value)) seen = new Set();
    seen.add(value);
    count += seen.size;
  }
  return Math.min(count, 1e9);
}
