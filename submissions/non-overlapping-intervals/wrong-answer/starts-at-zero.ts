function eraseOverlapIntervals(intervals: number[][]): number {
  intervals.sort((a, b) => a[1] - b[1]);
  let end = 0;
  let kept = 0;
  for (const it of intervals) {
    if (it[0] < end) continue;
    end = it[1];
    kept++;
  }
  return intervals.length - kept;
}
