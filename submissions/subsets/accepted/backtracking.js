var subsets = function (nums) {
  const all = [];
  const chosen = [];
  (function go(from) {
    all.push(chosen.toReversed());
    for (let i = from; i < nums.length; i++) {
      chosen.push(nums[i]);
      go(i + 1);
      chosen.pop();
    }
  })(0);
  return all;
};
