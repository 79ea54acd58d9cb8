/** A run of digits has a value, and any other run has none. */
type Run = { text: string; value: bigint | null };

// Cut each name into runs once, not at every comparison. BigInt keeps long runs of digits exact, and the sort is
// stable. O(N log N) comparisons.
export function solution(names: string[]): string[] {
  return names
    .map((name) => ({ name, runs: runsOf(name) }))
    .sort((a, b) => compareRuns(a.runs, b.runs))
    .map(({ name }) => name);
}

function runsOf(name: string): Run[] {
  return (name.match(/\d+|\D+/g) ?? []).map((text) => ({ text, value: /^\d/.test(text) ? BigInt(text) : null }));
}

function compareRuns(a: Run[], b: Run[]): number {
  for (let i = 0; i < Math.min(a.length, b.length); i++) {
    const [x, y] = [a[i].value, b[i].value];
    const order = x !== null && y !== null ? compare(x, y) : compare(a[i].text, b[i].text);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

function compare<T>(a: T, b: T): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}
