function climbStairs(n) {
  return n <= 2 ? n : climbStairs(n - 1) + climbStairs(n - 2);
}
