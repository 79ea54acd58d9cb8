var canJump = function (nums) {
  const isDeadEnd = nums.map(() => false);
  function from(i) {
    if (i + nums[i] >= nums.length - 1) return true;
    for (let to = i + 1; to <= i + nums[i]; to++) if (!isDeadEnd[to] && from(to)) return true;
    isDeadEnd[i] = true;
    return false;
  }
  return from(0);
};
