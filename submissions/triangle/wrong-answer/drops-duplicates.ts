function solution(A: number[]): number {
  const sides = [...new Set(A)].sort((a, b) => a - b);
  return sides.some((side, i) => i >= 2 && sides[i - 2] + sides[i - 1] > side) ? 1 : 0;
}
