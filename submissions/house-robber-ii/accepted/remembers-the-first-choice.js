var rob = function (nums) {
  const known = {};
  const from = (i, tookFirst) => {
    if (i >= nums.length || (tookFirst && i === nums.length - 1)) return 0;
    return (known[`${i},${tookFirst}`] ??= Math.max(from(i + 1, tookFirst), nums[i] + from(i + 2, tookFirst)));
  };
  return Math.max(from(1, false), nums[0] + from(2, true));
};
