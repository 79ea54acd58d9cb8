export function pacificAtlantic(heights: number[][]): number[][] {
  const cells = heights.flatMap((line, y) => line.map((height, x) => ({ height, x, y })));
  return cells
    .filter((source) => {
      const wet = new Set([source]);
      for (const from of wet)
        for (const to of cells)
          if (Math.abs(from.x - to.x) + Math.abs(from.y - to.y) === 1 && to.height <= from.height) wet.add(to);
      return (
        [...wet].some(({ x, y }) => x === 0 || y === 0) &&
        [...wet].some(({ x, y }) => x === heights[0].length - 1 || y === heights.length - 1)
      );
    })
    .map(({ x, y }) => [y, x]);
}
