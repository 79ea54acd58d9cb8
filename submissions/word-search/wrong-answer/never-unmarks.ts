function exist(board: string[][], word: string): boolean {
  function go(y: number, x: number, i: number, seen: Set<number>): boolean {
    if (i === word.length) return true;
    if (board[y]?.[x] !== word[i] || seen.has(y * 6 + x)) return false;
    seen.add(y * 6 + x);
    return go(y + 1, x, i + 1, seen) || go(y - 1, x, i + 1, seen) || go(y, x + 1, i + 1, seen) || go(y, x - 1, i + 1, seen);
  }
  return board.some((line, y) => line.some((_, x) => go(y, x, 0, new Set())));
}
