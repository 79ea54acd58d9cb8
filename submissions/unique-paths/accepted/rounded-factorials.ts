const factorial = (k: number): number => (k < 2 ? 1 : k * factorial(k - 1));

function uniquePaths(m: number, n: number): number {
  return Math.round(factorial(m + n - 2) / factorial(m - 1) / factorial(n - 1));
}
