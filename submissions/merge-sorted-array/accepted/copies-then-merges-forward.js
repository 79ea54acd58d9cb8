var merge = function (nums1, m, nums2, n) {
  const own = nums1.slice(0, m);
  for (let i = 0; i < m + n; i++) {
    nums1[i] = nums2.length === 0 || own[0] <= nums2[0] ? own.shift() : nums2.shift();
  }
};
