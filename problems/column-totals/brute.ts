export function solution(rows: Record<string, number>[], columns: string[]): { key: string; value: number }[] {
  const cells = rows.flatMap((row) => Object.entries(row));
  return columns.map((key) => ({
    key,
    value: cells.filter(([column]) => column === key).reduce((sum, [, cell]) => sum + cell, 0),
  }));
}
