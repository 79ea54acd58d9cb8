// Keep, for each name, the set of values seen with it, and add a value only when it is new there. A Set of the pairs
// themselves would not do, since it compares arrays by identity. O(N).
export function solution(pairs: [string, number][]): number {
  const valuesByName = new Map<string, Set<number>>();
  let sum = 0;
  for (const [name, value] of pairs) {
    const values = valuesByName.get(name) ?? new Set<number>();
    if (!values.has(value)) sum += value;
    valuesByName.set(name, values.add(value));
  }
  return sum;
}
