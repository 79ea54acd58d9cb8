var spiralOrder = function (matrix) {
  const first = matrix.shift();
  if (matrix.length === 0) return first;
  return [...first, ...spiralOrder(first.map((_, j) => matrix.map((row) => row[j])).reverse())];
};
