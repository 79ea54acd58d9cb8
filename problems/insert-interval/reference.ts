// An interval lies wholly before the new one, lies wholly after it, or widens it. One pass sorts them into these
// three groups and keeps their order: O(N).
export function insert(intervals: number[][], newInterval: number[]): number[][] {
  const before: number[][] = [];
  const after: number[][] = [];
  let [low, high] = newInterval;
  for (const [start, end] of intervals) {
    if (end < low) before.push([start, end]);
    else if (start > high) after.push([start, end]);
    else {
      low = Math.min(low, start);
      high = Math.max(high, end);
    }
  }
  return [...before, [low, high], ...after];
}
