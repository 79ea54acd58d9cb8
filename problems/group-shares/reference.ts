export interface Entry {
  name: string;
  amount: number;
}

// Sum in a Map, where no name is special. Object.fromEntries then makes each name a key, even __proto__, which an
// assignment would take for the prototype. O(N).
export function solution(entries: Entry[]): Record<string, number> {
  const sums = new Map<string, number>();
  let total = 0;
  for (const { name, amount } of entries) {
    sums.set(name, (sums.get(name) ?? 0) + amount);
    total += amount;
  }
  return Object.fromEntries(Array.from(sums, ([name, sum]) => [name, total === 0 ? 0 : sum / total]));
}
