function solution(rows: number[][]) {
  if (rows.length === 0 || rows.some((row) => row.length === 0 || row.length !== rows[0].length)) return null;
  return { rows: rows.length, cols: rows[0].length, data: rows.reduce((data, row) => data.concat(row), []) };
}
