export function solution(rows: number[][]): { rows: number; cols: number; data: number[] } | null {
  if (rows.length === 0) return null;
  for (const row of rows) {
    if (row.length === 0) return null;
    for (const other of rows) if (other.length !== row.length) return null;
  }
  const cols = rows[0].length;
  const data = Array.from({ length: rows.length * cols }, (_, i) => rows[Math.floor(i / cols)][i % cols]);
  return { rows: rows.length, cols, data };
}
