function threeSum(nums: number[]): number[][] {
  nums.sort((a, b) => a - b);
  const found = new Set<string>();
  for (let i = 0; i < nums.length; i++) {
    for (let j = i + 1; j < nums.length; j++) {
      for (let k = j + 1; k < nums.length; k++) {
        if (nums[i] + nums[j] + nums[k] === 0) found.add(JSON.stringify([nums[i], nums[j], nums[k]]));
      }
    }
  }
  return [...found].map((triple) => JSON.parse(triple));
}
