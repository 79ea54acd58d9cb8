function numIslands(grid) {
  const seen = [];
  function explore(y, x) {
    if (grid[y]?.[x] !== '1' || seen.includes(`${y},${x}`)) return 0;
    seen.push(`${y},${x}`);
    for (const [dy, dx] of [[1, 0], [-1, 0], [0, 1], [0, -1]]) explore(y + dy, x + dx);
    return 1;
  }
  let count = 0;
  grid.forEach((line, y) => line.forEach((_, x) => (count += explore(y, x))));
  return count;
}
