function solution(entries: { name: string; amount: number }[]): Record<string, number> {
  const total = entries.reduce((sum, entry) => sum + entry.amount, 0);
  const shares: Record<string, number> = {};
  for (const { name, amount } of entries) shares[name] = (shares[name] ?? 0) + amount;
  for (const name of Object.keys(shares)) shares[name] = total ? shares[name] / total : 0;
  return shares;
}
