function threeSum(nums: number[]): number[][] {
  nums.sort((a, b) => a - b);
  const last = new Map(nums.map((value, i) => [value, i]));
  const found = new Map<string, number[]>();
  for (let i = 0; i < nums.length; i++) {
    for (let j = i + 1; j < nums.length; j++) {
      const third = -(nums[i] + nums[j]);
      if ((last.get(third) ?? -1) > j) found.set(`${nums[i]} ${nums[j]}`, [third, nums[j], nums[i]]);
    }
  }
  return [...found.values()];
}
