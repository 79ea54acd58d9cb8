function solution(ranges: { low: number; tie: number; high: number }[]): number[] {
  return ranges
    .map((range, index) => ({ ...range, index }))
    .sort((a, b) => {
      if (a.low > b.high) return -1;
      if (b.low > a.high) return 1;
      return b.tie - a.tie || b.index - a.index;
    })
    .map(({ index }) => index);
}
