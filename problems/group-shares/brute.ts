export function solution(entries: { name: string; amount: number }[]): Record<string, number> {
  const sumOf = (some: { amount: number }[]): number => some.reduce((sum, { amount }) => sum + amount, 0);
  const shares: Record<string, number> = Object.create(null);
  for (const { name } of entries) {
    const own = entries.filter((entry) => entry.name === name);
    shares[name] = sumOf(entries) > 0 ? sumOf(own) / sumOf(entries) : 0;
  }
  return shares;
}
