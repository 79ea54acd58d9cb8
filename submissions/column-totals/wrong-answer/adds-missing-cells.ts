function solution(rows: Record<string, number>[], columns: string[]) {
  return columns.map((key) => ({ key, value: rows.reduce((sum, row) => sum + row[key], 0) }));
}
