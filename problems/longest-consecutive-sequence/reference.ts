// Count upward only from a value that starts a run. Going through the set, and not the list, meets each start once,
// so each value is counted once: O(N).
export function longestConsecutive(nums: number[]): number {
  const present = new Set(nums);
  let longest = 0;
  for (const start of present) {
    if (present.has(start - 1)) continue;
    let end = start;
    while (present.has(end)) end++;
    longest = Math.max(longest, end - start);
  }
  return longest;
}
