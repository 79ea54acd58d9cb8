var minWindow = function (s, t) {
  const [need, have] = [{}, {}];
  for (const letter of t) need[letter] = (need[letter] || 0) + 1;
  const covers = () => Object.keys(need).every((letter) => have[letter] >= need[letter]);
  let best = null;
  for (let left = 0, right = 0; right < s.length; right++) {
    have[s[right]] = (have[s[right]] || 0) + 1;
    for (; covers(); have[s[left++]]--) {
      if (!best || right - left < best.length) best = s.substring(left, right + 1);
    }
  }
  return best ?? '';
};
