var findWords = function (board, words) {
  const prefixes = new Set();
  for (const word of words) for (let end = 1; end <= word.length; end++) prefixes.add(word.slice(0, end));
  const spelled = new Set();
  const onPath = new Set();
  function go(y, x, before) {
    const cell = `${y},${x}`;
    if (!board[y]?.[x] || onPath.has(cell) || !prefixes.has(before + board[y][x])) return;
    spelled.add(before + board[y][x]);
    onPath.add(cell);
    for (const [dy, dx] of [[1, 0], [-1, 0], [0, 1], [0, -1]]) go(y + dy, x + dx, before + board[y][x]);
    onPath.delete(cell);
  }
  board.forEach((line, y) => line.forEach((_, x) => go(y, x, '')));
  return words.filter((word) => spelled.has(word));
};
