function solution(rows: Record<string, number>[], columns: string[]) {
  return columns.map((key) => ({
    key,
    value: rows.map((row) => (typeof row[key] === 'number' ? row[key] : 0)).reduce((sum, cell) => sum + cell, 0),
  }));
}
