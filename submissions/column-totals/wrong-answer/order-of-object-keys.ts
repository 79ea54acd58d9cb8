function solution(rows: Record<string, number>[], columns: string[]) {
  const totals: Record<string, number> = Object.create(null);
  for (const key of columns) totals[key] = 0;
  for (const row of rows) {
    for (const key of Object.keys(row)) if (key in totals) totals[key] += row[key];
  }
  return Object.entries(totals).map(([key, value]) => ({ key, value }));
}
