function solution(entries: { name: string; amount: number }[]): Record<string, number> {
  const total = entries.reduce((sum, entry) => sum + entry.amount, 0);
  const shares: Record<string, number> = Object.create(null);
  for (const { name, amount } of entries) shares[name] = (shares[name] || 0) + (total ? amount / total : 0);
  return shares;
}
