function spiralOrder(matrix: number[][]): number[] {
  const out: number[] = [];
  for (let t = 0, l = 0, b = matrix.length - 1, r = matrix[0].length - 1; t <= b && l <= r; t++, l++, b--, r--) {
    for (let j = l; j <= r; j++) out.push(matrix[t][j]);
    for (let i = t + 1; i <= b; i++) out.push(matrix[i][r]);
    for (let j = r - 1; j >= l; j--) out.push(matrix[b][j]);
    for (let i = b - 1; i > t; i--) out.push(matrix[i][l]);
  }
  return out;
}
