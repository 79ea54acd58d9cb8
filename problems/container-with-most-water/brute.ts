export function maxArea(height: number[]): number {
  return Math.max(...height.flatMap((one, i) => height.map((other, j) => Math.min(one, other) * Math.abs(i - j))));
}
