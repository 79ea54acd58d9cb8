function findWords(board: string[][], words: string[]): string[] {
  function go(word: string, y: number, x: number, i: number): boolean {
    if (i === word.length) return true;
    if (board[y]?.[x] !== word[i]) return false;
    board[y][x] = '#';
    const ok = go(word, y + 1, x, i + 1) || go(word, y - 1, x, i + 1) || go(word, y, x + 1, i + 1) || go(word, y, x - 1, i + 1);
    board[y][x] = word[i];
    return ok;
  }
  return words.filter((word) => board.some((line, y) => line.some((_, x) => go(word, y, x, 0))));
}
