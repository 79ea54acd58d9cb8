function canJump(nums: number[]): boolean {
  return nums.reduceRight((goal, leap, i) => (i + leap >= goal ? i : goal), nums.length - 1) === 0;
}
