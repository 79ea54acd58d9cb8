// The unread cells always form a rectangle. Each round reads its rim and moves all four bounds inward; a rim of one
// row or one column has no way back. Each cell is read once: O(cells).
export function spiralOrder(matrix: number[][]): number[] {
  const values: number[] = [];
  let [top, bottom, left, right] = [0, matrix.length - 1, 0, matrix[0].length - 1];
  while (top <= bottom && left <= right) {
    for (let column = left; column <= right; column++) values.push(matrix[top][column]);
    for (let row = top + 1; row <= bottom; row++) values.push(matrix[row][right]);
    if (top < bottom && left < right) {
      for (let column = right - 1; column >= left; column--) values.push(matrix[bottom][column]);
      for (let row = bottom - 1; row > top; row--) values.push(matrix[row][left]);
    }
    [top, bottom, left, right] = [top + 1, bottom - 1, left + 1, right - 1];
  }
  return values;
}
