// Try every cell as the start, and go on to a neighbour for as long as the letters fit. A cell is blanked while it is on
// the path and restored on the way back, so other paths may use it. A step has three ways on: O(cells · 3^length).
export function exist(board: string[][], word: string): boolean {
  const spells = (row: number, column: number, at: number): boolean => {
    if (at === word.length) return true;
    if (board[row]?.[column] !== word[at]) return false;
    board[row][column] = '';
    const found =
      spells(row - 1, column, at + 1) ||
      spells(row + 1, column, at + 1) ||
      spells(row, column - 1, at + 1) ||
      spells(row, column + 1, at + 1);
    board[row][column] = word[at];
    return found;
  };
  return board.some((cells, row) => cells.some((_, column) => spells(row, column, 0)));
}
