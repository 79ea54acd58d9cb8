function numIslands(grid: string[][]): number {
  const width = grid[0].length;
  const cells = grid.flat();
  const parent = cells.map((_, i) => i);
  const find = (i: number): number => (parent[i] === i ? i : (parent[i] = find(parent[i])));
  cells.forEach((cell, i) => {
    if (cell === '0') return;
    if (i % width > 0 && cells[i - 1] === '1') parent[find(i)] = find(i - 1);
    if (i >= width && cells[i - width] === '1') parent[find(i)] = find(i - width);
  });
  return cells.filter((cell, i) => cell === '1' && parent[i] === i).length;
}
