var rob = function (nums) {
  const known = new Map();
  const from = (i) => {
    if (i >= nums.length) return 0;
    if (!known.has(i)) known.set(i, Math.max(from(i + 1), nums[i] + from(i + 2)));
    return known.get(i);
  };
  return from(0);
};
