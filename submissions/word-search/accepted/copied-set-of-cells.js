var exist = function (board, word) {
  const stack = [];
  board.forEach((line, y) => line.forEach((_, x) => stack.push([y, x, new Set()])));
  while (stack.length) {
    const [y, x, used] = stack.pop();
    if (!board[y] || board[y][x] !== word[used.size] || used.has(`${y},${x}`)) continue;
    const longer = new Set([...used, `${y},${x}`]);
    if (longer.size === word.length) return true;
    stack.push([y + 1, x, longer], [y - 1, x, longer], [y, x + 1, longer], [y, x - 1, longer]);
  }
  return false;
};
