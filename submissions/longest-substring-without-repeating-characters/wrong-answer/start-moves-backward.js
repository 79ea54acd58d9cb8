function lengthOfLongestSubstring(s) {
  const seenAt = {};
  let [before, best] = [-1, 0];
  for (let i = 0; i < s.length; i++) {
    if (s[i] in seenAt) before = seenAt[s[i]];
    seenAt[s[i]] = i;
    best = Math.max(best, i - before);
  }
  return best;
}
