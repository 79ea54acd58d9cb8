const STEPS = [
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
];

// Follow the water backwards: from an ocean's coast, climb to every neighbour that is no lower. That marks all the cells
// that drain into it, each once. The answer is the cells that both oceans mark: O(cells).
export function pacificAtlantic(heights: number[][]): number[][] {
  const cells = heights.flatMap((line, row) => line.map((_, column) => [row, column]));
  const drainingTo = (coastRow: number, coastColumn: number): boolean[][] => {
    const drains = heights.map((line, row) => line.map((_, column) => row === coastRow || column === coastColumn));
    const reached = cells.filter(([row, column]) => drains[row][column]);
    for (const [row, column] of reached) {
      for (const [down, across] of STEPS) {
        const [y, x] = [row + down, column + across];
        if (drains[y]?.[x] !== false || heights[y][x] < heights[row][column]) continue;
        drains[y][x] = true;
        reached.push([y, x]);
      }
    }
    return drains;
  };
  const pacific = drainingTo(0, 0);
  const atlantic = drainingTo(heights.length - 1, heights[0].length - 1);
  return cells.filter(([row, column]) => pacific[row][column] && atlantic[row][column]);
}
