function uniquePaths(m, n) {
  return m === 1 || n === 1 ? 1 : uniquePaths(m - 1, n) + uniquePaths(m, n - 1);
}
