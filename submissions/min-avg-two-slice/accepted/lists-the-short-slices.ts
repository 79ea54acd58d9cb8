function solution(A: number[]): number {
  const slices: { start: number; mean: number }[] = [];
  for (let start = 0; start < A.length - 1; start++) {
    for (const length of [2, 3]) {
      const items = A.slice(start, start + length);
      slices.push({ start, mean: items.reduce((a, b) => a + b) / items.length });
    }
  }
  return slices.reduce((best, slice) => (slice.mean < best.mean ? slice : best)).start;
}
