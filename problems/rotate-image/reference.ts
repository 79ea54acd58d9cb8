// A quarter turn is two mirrorings: one in the main diagonal, then one from left to right. Both only swap cells, so
// it takes O(cells) time and no second matrix.
export function rotate(matrix: number[][]): void {
  for (let row = 0; row < matrix.length; row++) {
    for (let column = 0; column < row; column++) {
      [matrix[row][column], matrix[column][row]] = [matrix[column][row], matrix[row][column]];
    }
  }
  for (const row of matrix) row.reverse();
}
