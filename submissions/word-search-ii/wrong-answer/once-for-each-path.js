function findWords(board, words) {
  const root = {};
  for (const word of words) [...word].reduce((at, c) => (at[c] ??= {}), root).word = word;
  const found = [];
  function go(y, x, parent) {
    const c = board[y]?.[x];
    const at = parent[c];
    if (!at) return;
    if (at.word) found.push(at.word);
    board[y][x] = '#';
    for (const [dy, dx] of [[1, 0], [-1, 0], [0, 1], [0, -1]]) go(y + dy, x + dx, at);
    board[y][x] = c;
  }
  board.forEach((line, y) => line.forEach((_, x) => go(y, x, root)));
  return found;
}
