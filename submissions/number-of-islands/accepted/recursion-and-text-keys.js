var numIslands = function (grid) {
  const seen = new Set();
  function explore(y, x) {
    const key = y + ',' + x;
    if (seen.has(key) || !grid[y] || grid[y][x] !== '1') return false;
    seen.add(key);
    [[1, 0], [-1, 0], [0, 1], [0, -1]].forEach(([dy, dx]) => explore(y + dy, x + dx));
    return true;
  }
  let count = 0;
  for (let y = 0; y < grid.length; y++) for (let x = 0; x < grid[0].length; x++) if (explore(y, x)) count++;
  return count;
};
