function solution(ranges: { low: number; tie: number; high: number }[]): number[] {
  const indexOf = new Map(ranges.map(({ tie }, index) => [tie, index]));
  return ranges
    .map(({ tie }) => tie)
    .sort((a, b) => b - a)
    .map((tie) => indexOf.get(tie)!);
}
