function solution(N: number): number {
  const sides = Array.from({ length: Math.ceil(Math.sqrt(N)) }, (_, i) => i + 1);
  const perimeters = sides.filter((side) => Number.isInteger(N / side)).map((side) => 2 * (side + N / side));
  return perimeters.sort((a, b) => a - b)[0];
}
