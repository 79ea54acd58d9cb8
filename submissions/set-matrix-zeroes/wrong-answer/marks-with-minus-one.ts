function setZeroes(matrix: number[][]): void {
  matrix.forEach((row, i) => {
    row.forEach((value, j) => {
      if (value !== 0) return;
      for (const other of matrix) if (other[j] !== 0) other[j] = -1;
      for (let k = 0; k < row.length; k++) if (matrix[i][k] !== 0) matrix[i][k] = -1;
    });
  });
  for (const row of matrix) for (let j = 0; j < row.length; j++) if (row[j] === -1) row[j] = 0;
}
