// Every route has m - 1 moves down and n - 1 to the right, and is fixed by where the rarer kind falls: a binomial
// coefficient. Multiplying before dividing keeps each step a whole number: O(min(m, n)).
export function uniquePaths(m: number, n: number): number {
  const fewer = Math.min(m, n) - 1;
  const more = Math.max(m, n) - 1;
  let routes = 1;
  for (let moves = 1; moves <= fewer; moves++) routes = (routes * (more + moves)) / moves;
  return routes;
}
