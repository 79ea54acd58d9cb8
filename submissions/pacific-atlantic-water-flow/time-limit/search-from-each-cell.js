function pacificAtlantic(heights) {
  const [rows, cols] = [heights.length, heights[0].length];
  function reachesBoth(start) {
    const wet = new Set([start]);
    let [west, east] = [false, false];
    for (const cell of wet) {
      const [y, x] = [Math.floor(cell / cols), cell % cols];
      west ||= y === 0 || x === 0;
      east ||= y === rows - 1 || x === cols - 1;
      if (west && east) return true;
      for (const [r, c] of [[y + 1, x], [y - 1, x], [y, x + 1], [y, x - 1]]) if (heights[r]?.[c] <= heights[y][x]) wet.add(r * cols + c);
    }
    return false;
  }
  return heights.flatMap((line, y) => line.flatMap((_, x) => (reachesBoth(y * cols + x) ? [[y, x]] : [])));
}
