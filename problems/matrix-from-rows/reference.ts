export interface Matrix {
  rows: number;
  cols: number;
  data: number[];
}

// Hold every row against the first. The total alone proves nothing, since a long row can make up for a short one.
// Each row and each value is looked at once.
export function solution(rows: number[][]): Matrix | null {
  const cols = rows[0]?.length ?? 0;
  if (cols === 0 || rows.some((row) => row.length !== cols)) return null;
  const data: number[] = [];
  for (const row of rows) for (const value of row) data.push(value);
  return { rows: rows.length, cols, data };
}
