function lowerBound(length, passes) {
  let [from, to] = [0, length];
  while (from < to) {
    const half = (from + to) >> 1;
    if (passes(half)) to = half;
    else from = half + 1;
  }
  return from;
}

var search = function (nums, target) {
  const n = nums.length;
  const start = lowerBound(n, (i) => nums[i] <= nums[n - 1]);
  const at = (start + lowerBound(n, (i) => nums[(start + i) % n] >= target)) % n;
  return nums[at] === target ? at : -1;
};
