var lengthOfLIS = function (nums) {
  const best = [];
  nums.forEach((value, i) => {
    best[i] = 1 + Math.max(0, ...best.filter((_, j) => nums[j] < value));
  });
  return Math.max(...best);
};
