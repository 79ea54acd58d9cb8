function solution(ranges: { low: number; tie: number; high: number }[]): number[] {
  return [...ranges.keys()].sort((i, j) => {
    const [a, b] = [ranges[i], ranges[j]];
    const overlap = (a.low >= b.low && a.low <= b.high) || (a.high >= b.low && a.high <= b.high);
    return overlap ? b.tie - a.tie : b.low - a.low;
  });
}
