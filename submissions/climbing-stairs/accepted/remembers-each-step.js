var climbStairs = function (n, known = {}) {
  if (n <= 2) return n;
  known[n] ??= climbStairs(n - 1, known) + climbStairs(n - 2, known);
  return known[n];
};
