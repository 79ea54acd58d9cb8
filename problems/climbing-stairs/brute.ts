export function climbStairs(n: number): number {
  const unfinished = [0];
  let arrivals = 0;
  for (let step = unfinished.pop(); step !== undefined; step = unfinished.pop()) {
    if (step === n) arrivals++;
    if (step < n) unfinished.push(step + 1, step + 2);
  }
  return arrivals;
}
