function productExceptSelf(nums: number[]): number[] {
  const product = nums.reduce((total, value) => total * (value || 1), 1);
  const hasZero = nums.includes(0);
  return nums.map((value) => (value === 0 ? product : hasZero ? 0 : product / value));
}
