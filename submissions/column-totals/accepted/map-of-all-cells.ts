function solution(rows: Record<string, number>[], columns: string[]) {
  const totals = new Map<string, number>();
  for (const row of rows) {
    for (const [key, cell] of Object.entries(row)) totals.set(key, (totals.get(key) ?? 0) + cell);
  }
  return columns.map((key) => ({ key, value: totals.get(key) ?? 0 }));
}
