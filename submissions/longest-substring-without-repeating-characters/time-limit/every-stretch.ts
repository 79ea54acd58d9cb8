function lengthOfLongestSubstring(s: string): number {
  let best = 0;
  for (let i = 0; i < s.length; i++) {
    for (let j = i + 1; j <= s.length; j++) {
      if (new Set(s.slice(i, j)).size === j - i) best = Math.max(best, j - i);
    }
  }
  return best;
}
