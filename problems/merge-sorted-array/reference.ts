// Fill nums1 from the back, where the free room is, so nothing unread is overwritten. Once nums2 is used up, the rest
// of nums1 already stands in its place: O(m + n).
export function merge(nums1: number[], m: number, nums2: number[], n: number): void {
  let first = m - 1;
  let second = n - 1;
  for (let place = m + n - 1; second >= 0; place--) {
    nums1[place] = first >= 0 && nums1[first] > nums2[second] ? nums1[first--] : nums2[second--];
  }
}
