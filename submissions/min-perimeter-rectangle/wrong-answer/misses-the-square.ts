function solution(N: number): number {
  let least = 2 * (1 + N);
  for (let side = 2; side * side < N; side++) {
    if (N % side === 0) least = 2 * (side + N / side);
  }
  return least;
}
