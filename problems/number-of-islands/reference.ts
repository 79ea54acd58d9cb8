const STEPS = [
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
];

// Land that is still there when the scan reaches it starts a new island, which is then sunk whole so that it counts once.
// A list of cells to visit takes the place of recursion, as an island may be huge. Each cell sinks once: O(cells).
export function numIslands(grid: string[][]): number {
  let islands = 0;
  for (const top of grid.keys()) {
    for (const left of grid[top].keys()) {
      if (grid[top][left] === '0') continue;
      islands++;
      grid[top][left] = '0';
      const island = [[top, left]];
      for (const [row, column] of island) {
        for (const [down, across] of STEPS) {
          if (grid[row + down]?.[column + across] !== '1') continue;
          grid[row + down][column + across] = '0';
          island.push([row + down, column + across]);
        }
      }
    }
  }
  return islands;
}
