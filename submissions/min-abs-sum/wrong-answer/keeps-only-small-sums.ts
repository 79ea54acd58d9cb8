function solution(A: number[]): number {
  let sums = new Set([0]);
  for (const value of A) {
    const next = new Set<number>();
    for (const sum of sums) {
      if (Math.abs(sum + value) <= 100) next.add(Math.abs(sum + value));
      if (Math.abs(sum - value) <= 100) next.add(Math.abs(sum - value));
    }
    sums = next;
  }
  return Math.min(...sums);
}
