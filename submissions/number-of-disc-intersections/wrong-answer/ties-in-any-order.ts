function solution(A: number[]): number {
  const events: [number, number][] = [];
  A.forEach((radius, i) => events.push([i - radius, 1], [i + radius, -1]));
  events.sort((a, b) => a[0] - b[0]);
  let open = 0;
  let pairs = 0;
  for (const [, change] of events) {
    if (change === 1) pairs += open;
    open += change;
  }
  return pairs > 10000000 ? -1 : pairs;
}
