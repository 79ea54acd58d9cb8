export function rotate(matrix: number[][]): void {
  const old = matrix.map((row) => [...row]);
  for (const [i, row] of old.entries()) {
    for (const [j, value] of row.entries()) matrix[j][old.length - 1 - i] = value;
  }
}
