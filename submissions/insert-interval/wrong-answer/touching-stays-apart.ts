function insert(intervals: number[][], [from, to]: number[]): number[][] {
  const met = intervals.filter(([a, b]) => b > from && a < to).flat();
  return [
    ...intervals.filter(([, b]) => b <= from),
    [Math.min(from, ...met), Math.max(to, ...met)],
    ...intervals.filter(([a]) => a >= to),
  ];
}
