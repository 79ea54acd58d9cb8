function solution(rows: number[][]) {
  if (!rows.length || !rows.every((row) => row.length > 0 && row.length === rows[0].length)) return null;
  return { data: ([] as number[]).concat(...rows), cols: rows[0].length, rows: rows.length };
}
