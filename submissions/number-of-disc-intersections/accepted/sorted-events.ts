function solution(A: number[]): number {
  const events = A.flatMap((radius, i) => [
    { at: i - radius, type: 'open' },
    { at: i + radius, type: 'shut' },
  ]);
  events.sort((a, b) => a.at - b.at || a.type.localeCompare(b.type));
  let open = 0;
  let pairs = 0;
  for (const event of events) {
    if (event.type === 'open') pairs += open++;
    else open--;
  }
  return pairs > 1e7 ? -1 : pairs;
}
