function merge(nums1: number[], m: number, nums2: number[], n: number): void {
  while (m > 0 && n > 0) {
    const at = m + n - 1;
    nums1[at] = nums1[m - 1] > nums2[n - 1] ? nums1[--m] : nums2[--n];
  }
}
