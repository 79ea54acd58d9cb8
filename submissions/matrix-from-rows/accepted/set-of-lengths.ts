function solution(rows: number[][]) {
  const lengths = new Set(rows.map((row) => row.length));
  if (lengths.size !== 1 || lengths.has(0)) return null;
  return { rows: rows.length, cols: rows[0].length, data: rows.flat() };
}
