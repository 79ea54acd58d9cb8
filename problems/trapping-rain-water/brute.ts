export function trap(height: number[]): number {
  const depths = height.map(
    (bar, i) => Math.min(Math.max(...height.slice(0, i + 1)), Math.max(...height.slice(i))) - bar,
  );
  return depths.reduce((sum, depth) => sum + depth);
}
