function pacificAtlantic(heights: number[][]): number[][] {
  function drains(h: number[][]): boolean[][] {
    const ok = h.map((line) => line.map(() => true));
    for (let y = 1; y < h.length; y++)
      for (let x = 1; x < h[0].length; x++)
        ok[y][x] = (ok[y - 1][x] && h[y - 1][x] <= h[y][x]) || (ok[y][x - 1] && h[y][x - 1] <= h[y][x]);
    return ok;
  }
  const turned = <T>(rows: T[][]) => rows.map((line) => [...line].reverse()).reverse();
  const [west, east] = [drains(heights), turned(drains(turned(heights)))];
  return heights.flatMap((line, y) => line.flatMap((_, x) => (west[y][x] && east[y][x] ? [[y, x]] : [])));
}
