function solution(N: number): number {
  const perimeters: number[] = [];
  for (let side = 1; side * side <= N; side++) {
    if (N % side === 0) perimeters.push(2 * (side + N / side));
  }
  return perimeters.sort()[0];
}
