var characterReplacement = function (s, k) {
  const counts = {};
  let [left, best] = [0, 0];
  for (let right = 0; right < s.length; right++) {
    counts[s[right]] = (counts[s[right]] || 0) + 1;
    while (right - left + 1 - Math.max(...Object.values(counts)) > k) counts[s[left++]]--;
    best = Math.max(best, right - left + 1);
  }
  return best;
};
