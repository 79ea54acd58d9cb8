export function eraseOverlapIntervals(intervals: number[][]): number {
  if (intervals.length === 0) return 0;
  const [[start, end], ...rest] = intervals;
  const clear = rest.filter((other) => other[1] <= start || other[0] >= end);
  const ifKept = rest.length - clear.length + eraseOverlapIntervals(clear);
  return clear.length === rest.length ? ifKept : Math.min(ifKept, 1 + eraseOverlapIntervals(rest));
}
