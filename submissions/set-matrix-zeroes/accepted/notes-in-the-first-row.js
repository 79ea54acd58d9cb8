var setZeroes = function (matrix) {
  const top = matrix[0];
  const clearTop = top.includes(0);
  for (let i = 1; i < matrix.length; i++) {
    for (let j = 0; j < top.length; j++) if (matrix[i][j] === 0) top[j] = 0;
  }
  for (let i = 1; i < matrix.length; i++) {
    if (matrix[i].includes(0)) matrix[i].fill(0);
    for (let j = 0; j < top.length; j++) if (top[j] === 0) matrix[i][j] = 0;
  }
  if (clearTop) top.fill(0);
};
