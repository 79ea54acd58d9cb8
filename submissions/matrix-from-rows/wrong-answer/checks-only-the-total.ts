function solution(rows: number[][]) {
  if (rows.length === 0 || rows[0].length === 0) return null;
  const data = rows.flat();
  return data.length === rows.length * rows[0].length ? { rows: rows.length, cols: rows[0].length, data } : null;
}
