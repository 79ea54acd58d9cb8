// Leaps may be cut short, so every index up to the farthest reachable one is reachable too. Walk along and extend that
// reach; the walk fails if it gets ahead of it: O(N).
export function canJump(nums: number[]): boolean {
  let farthest = 0;
  for (let i = 0; i < nums.length; i++) {
    if (i > farthest) return false;
    farthest = Math.max(farthest, i + nums[i]);
  }
  return true;
}
