function canJump(nums: number[]): boolean {
  return nums.length === 1 || nums.slice(0, -1).some((leap, i) => i + leap >= nums.length - 1);
}
