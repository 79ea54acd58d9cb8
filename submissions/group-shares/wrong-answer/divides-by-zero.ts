function solution(entries: { name: string; amount: number }[]): Record<string, number> {
  const total = entries.reduce((sum, entry) => sum + entry.amount, 0);
  const shares = new Map<string, number>();
  for (const { name, amount } of entries) shares.set(name, (shares.get(name) ?? 0) + amount / total);
  return Object.fromEntries(shares);
}
