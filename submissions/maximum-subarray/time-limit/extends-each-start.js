function maxSubArray(nums) {
  let best = nums[0];
  for (let start = 0; start < nums.length; start++) {
    for (let end = start, sum = 0; end < nums.length && sum >= 0; end++) {
      sum += nums[end];
      if (sum > best) best = sum;
    }
  }
  return best;
}
