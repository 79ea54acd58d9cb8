function solution(N: number): number {
  let least = 1000000000;
  for (let side = 1; side * side <= N; side++) {
    if (N % side === 0) least = Math.min(least, 2 * (side + N / side));
  }
  return least;
}
