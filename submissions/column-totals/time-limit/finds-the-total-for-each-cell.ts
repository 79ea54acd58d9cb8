function solution(rows: Record<string, number>[], columns: string[]) {
  const totals = columns.map((key) => ({ key, value: 0 }));
  for (const row of rows) {
    for (const key of Object.keys(row)) {
      const total = totals.find((total) => total.key === key);
      if (total) total.value += row[key];
    }
  }
  return totals;
}
