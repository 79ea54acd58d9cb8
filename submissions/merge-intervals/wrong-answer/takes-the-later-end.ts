function merge(intervals: number[][]): number[][] {
  intervals.sort((a, b) => a[0] - b[0]);
  const out = [intervals[0]];
  for (const [from, to] of intervals) {
    if (from <= out[out.length - 1][1]) out[out.length - 1][1] = to;
    else out.push([from, to]);
  }
  return out;
}
