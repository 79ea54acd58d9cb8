type Range = { low: number; tie: number; high: number };

// Each tie lies inside its range, so a range wholly above another has the higher tie as well. Both rules thus say the
// same, and one sort by tie obeys them. O(N log N).
export function solution(ranges: Range[]): number[] {
  return ranges.map((_, index) => index).sort((a, b) => ranges[b].tie - ranges[a].tie);
}
