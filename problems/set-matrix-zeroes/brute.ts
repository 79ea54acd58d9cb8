export function setZeroes(matrix: number[][]): void {
  const old = matrix.map((row) => [...row]);
  for (const [i, row] of old.entries()) {
    matrix[i] = row.map((value, j) => (row.includes(0) || old.some((other) => other[j] === 0) ? 0 : value));
  }
}
