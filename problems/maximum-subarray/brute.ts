export function maxSubArray(nums: number[]): number {
  const runs = nums.flatMap((_, start) => nums.slice(start).map((_, more) => nums.slice(start, start + more + 1)));
  return Math.max(...runs.map((run) => run.reduce((a, b) => a + b)));
}
