function trap(height: number[]): number {
  const left: number[] = [];
  const right: number[] = [];
  for (let i = 0; i < height.length; i++) {
    left.push(Math.max(left.at(-1) ?? 0, height[i]));
    right.unshift(Math.max(right[0] ?? 0, height[height.length - 1 - i]));
  }
  return height.reduce((water, bar, i) => water + Math.min(left[i], right[i]) - bar, 0);
}
