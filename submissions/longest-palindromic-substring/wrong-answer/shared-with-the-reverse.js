function longestPalindrome(s) {
  const reversed = [...s].reverse().join('');
  let best = '';
  for (let i = 0; i < s.length; i++) {
    while (i + best.length < s.length && reversed.includes(s.slice(i, i + best.length + 1))) {
      best = s.slice(i, i + best.length + 1);
    }
  }
  return best;
}
