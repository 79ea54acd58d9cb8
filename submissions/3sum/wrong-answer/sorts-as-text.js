function threeSum(nums) {
  nums.sort();
  const found = new Map();
  for (let i = 0; i < nums.length; i++) {
    for (let j = i + 1, k = nums.length - 1; j < k; ) {
      const sum = nums[i] + nums[j] + nums[k];
      if (sum === 0) found.set(`${nums[i]} ${nums[j]}`, [nums[i], nums[j], nums[k]]);
      if (sum < 0) j++;
      else k--;
    }
  }
  return [...found.values()];
}
