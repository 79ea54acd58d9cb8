export function spiralOrder(matrix: number[][]): number[] {
  const seen = new Map<string, number>();
  let [row, column, down, across] = [0, 0, 0, 1];
  while (seen.size < matrix.length * matrix[0].length) {
    seen.set(`${row},${column}`, matrix[row][column]);
    if (matrix[row + down]?.[column + across] === undefined || seen.has(`${row + down},${column + across}`)) {
      [down, across] = [across, -down];
    }
    row += down;
    column += across;
  }
  return [...seen.values()];
}
