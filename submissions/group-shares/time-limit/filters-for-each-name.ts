function solution(entries: { name: string; amount: number }[]): Record<string, number> {
  const total = entries.reduce((sum, entry) => sum + entry.amount, 0);
  const names = [...new Set(entries.map((entry) => entry.name))];
  const sumOf = (name: string) => entries.filter((entry) => entry.name === name).reduce((sum, e) => sum + e.amount, 0);
  return Object.fromEntries(names.map((name) => [name, total ? sumOf(name) / total : 0]));
}
