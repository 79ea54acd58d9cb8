function solution(ranges: { low: number; tie: number; high: number }[]): number[] {
  return [...ranges.keys()].sort(
    (a, b) => ranges[b].high - ranges[a].high || ranges[b].low - ranges[a].low || ranges[b].tie - ranges[a].tie,
  );
}
