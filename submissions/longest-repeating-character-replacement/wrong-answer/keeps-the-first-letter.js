function characterReplacement(s, k) {
  let best = 0;
  for (let i = 0; i < s.length; i++) {
    let [j, changes] = [i, 0];
    while (j < s.length && (s[j] === s[i] || changes++ < k)) j++;
    best = Math.max(best, j - i);
  }
  return best;
}
