function solution(ranges: { low: number; tie: number; high: number }[]): number[] {
  const overlap = (a: number, b: number) => ranges[a].low <= ranges[b].high && ranges[b].low <= ranges[a].high;
  // First by position, then by tie among those that overlap.
  return [...ranges.keys()]
    .sort((a, b) => ranges[b].low - ranges[a].low)
    .sort((a, b) => (overlap(a, b) ? ranges[b].tie - ranges[a].tie : 0));
}
