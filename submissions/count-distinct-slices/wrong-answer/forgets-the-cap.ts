function solution(M: number, A: number[]): number {
  const window = new Set<number>();
  let start = 0;
  let count = 0;
  for (const value of A) {
    while (window.has(value)) window.delete(A[start++]);
    window.add(value);
    count += window.size;
  }
  return count;
}
