function solution(N: number): number {
  for (let side = Math.ceil(Math.sqrt(N)); side <= N / 2; side++) {
    if (N % side === 0) return 2 * (side + N / side);
  }
  return 2 * (N + 1);
}
