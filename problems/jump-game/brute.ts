export function canJump(nums: number[]): boolean {
  const endsFrom = (from: number): boolean =>
    from === nums.length - 1 || nums.some((_, to) => to > from && to - from <= nums[from] && endsFrom(to));
  return endsFrom(0);
}
