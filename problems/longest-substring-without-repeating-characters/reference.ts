// Keep the longest stretch without a repeat that ends at each position. A character that is already in it moves the
// start just past its earlier copy. One look-up for each character: O(N).
export function lengthOfLongestSubstring(s: string): number {
  const lastSeen = new Map<string, number>();
  let start = 0;
  let longest = 0;
  for (let end = 0; end < s.length; end++) {
    start = Math.max(start, (lastSeen.get(s[end]) ?? -1) + 1);
    lastSeen.set(s[end], end);
    longest = Math.max(longest, end - start + 1);
  }
  return longest;
}
