export function merge(intervals: number[][]): number[][] {
  // The point x is at index 2x, so that the stretch between two integers has an index too.
  const line = new Array<string>(2 * Math.max(...intervals.flat()) + 1).fill('.');
  for (const [start, end] of intervals) line.fill('#', 2 * start, 2 * end + 1);
  return [...line.join('').matchAll(/#+/g)].map((run) => [run.index / 2, (run.index + run[0].length - 1) / 2]);
}
