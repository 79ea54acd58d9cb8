// A window can be made one letter if its length less its greatest count is at most k. Only a greater count than any so
// far can give a longer answer, so the window never shrinks: it grows or slides. One step for each letter: O(N).
export function characterReplacement(s: string, k: number): number {
  const counts: Record<string, number> = {};
  let greatestCount = 0;
  let start = 0;
  for (let end = 0; end < s.length; end++) {
    counts[s[end]] = (counts[s[end]] ?? 0) + 1;
    greatestCount = Math.max(greatestCount, counts[s[end]]);
    if (end - start + 1 - greatestCount > k) {
      counts[s[start]]--;
      start++;
    }
  }
  return s.length - start;
}
