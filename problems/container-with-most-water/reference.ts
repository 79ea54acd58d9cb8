// Start with the outermost walls. The lower one would hold no more with any nearer partner, so it can be dropped.
// Each step drops a wall: O(N).
export function maxArea(height: number[]): number {
  let most = 0;
  let left = 0;
  let right = height.length - 1;
  while (left < right) {
    most = Math.max(most, Math.min(height[left], height[right]) * (right - left));
    if (height[left] < height[right]) left++;
    else right--;
  }
  return most;
}
