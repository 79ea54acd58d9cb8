export function uniquePaths(m: number, n: number): number {
  const routesFrom = (row: number, column: number): number => {
    if (row > m || column > n) return 0;
    return row === m && column === n ? 1 : routesFrom(row + 1, column) + routesFrom(row, column + 1);
  };
  return routesFrom(1, 1);
}
