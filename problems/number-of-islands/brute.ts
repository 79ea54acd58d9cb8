export function numIslands(grid: string[][]): number {
  const land = grid
    .flatMap((cells, y) => cells.map((cell, x) => ({ cell, x, y, label: `${x},${y}` })))
    .filter(({ cell }) => cell === '1');
  for (const a of land) {
    for (const b of land) {
      if (Math.abs(a.x - b.x) + Math.abs(a.y - b.y) !== 1) continue;
      for (const joined of land.filter(({ label }) => label === b.label)) joined.label = a.label;
    }
  }
  return new Set(land.map(({ label }) => label)).size;
}
