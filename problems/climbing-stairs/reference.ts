// The last stride starts one step lower or two, so the ways to a step are the sum of the ways to those two. Only the
// last two counts are needed: O(N).
export function climbStairs(n: number): number {
  let waysBelow = 1;
  let ways = 1;
  for (let step = 2; step <= n; step++) [waysBelow, ways] = [ways, waysBelow + ways];
  return ways;
}
