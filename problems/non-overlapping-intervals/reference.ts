// Of the bookings that still fit, the one that ends first leaves the most room for the rest, so keeping it is never
// a loss. The sort costs the most: O(N log N).
export function eraseOverlapIntervals(intervals: number[][]): number {
  let freeFrom = Number.NEGATIVE_INFINITY;
  let cancelled = 0;
  for (const [start, end] of intervals.toSorted((a, b) => a[1] - b[1])) {
    if (start >= freeFrom) freeFrom = end;
    else cancelled++;
  }
  return cancelled;
}
