function numIslands(grid) {
  function sink(y, x) {
    if (grid[y]?.[x] !== '1') return 0;
    grid[y][x] = '0';
    sink(y + 1, x);
    sink(y, x + 1);
    return 1;
  }
  let count = 0;
  grid.forEach((line, y) => line.forEach((_, x) => (count += sink(y, x))));
  return count;
}
