var pacificAtlantic = function (heights) {
  const [west, east] = [new Set(), new Set()];
  function climb(y, x, below, seen) {
    if (seen.has(`${y},${x}`) || !(heights[y]?.[x] >= below)) return;
    seen.add(`${y},${x}`);
    for (const [dy, dx] of [[1, 0], [-1, 0], [0, 1], [0, -1]]) climb(y + dy, x + dx, heights[y][x], seen);
  }
  heights.forEach((line, y) =>
    line.forEach((_, x) => {
      if (y === 0 || x === 0) climb(y, x, 0, west);
      if (y === heights.length - 1 || x === line.length - 1) climb(y, x, 0, east);
    }),
  );
  return [...west].filter((key) => east.has(key)).map((key) => key.split(',').map(Number));
};
