// Find all rows and columns to clear before writing anything, so that no new zero is taken for an old one. Two passes:
// O(cells) time, and O(rows + columns) memory.
export function setZeroes(matrix: number[][]): void {
  const zeroRows = new Set<number>();
  const zeroColumns = new Set<number>();
  for (const [row, values] of matrix.entries()) {
    for (const [column, value] of values.entries()) {
      if (value !== 0) continue;
      zeroRows.add(row);
      zeroColumns.add(column);
    }
  }
  for (const [row, values] of matrix.entries()) {
    for (const column of values.keys()) {
      if (zeroRows.has(row) || zeroColumns.has(column)) values[column] = 0;
    }
  }
}
