var uniquePaths = function (m, n, known = {}) {
  if (m === 1 || n === 1) return 1;
  return (known[`${m},${n}`] ??= uniquePaths(m - 1, n, known) + uniquePaths(m, n - 1, known));
};
