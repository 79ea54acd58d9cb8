// Walk inward from both ends, always taking the lower bar. The other end is at least as tall, so the level over this
// bar is the greatest height taken so far. Each step takes one bar: O(N).
export function trap(height: number[]): number {
  let water = 0;
  let level = 0;
  let left = 0;
  let right = height.length - 1;
  while (left < right) {
    const bar = height[left] < height[right] ? height[left++] : height[right--];
    level = Math.max(level, bar);
    water += level - bar;
  }
  return water;
}
