var longestPalindrome = function (s) {
  let best = '';
  for (let i = 0; i < s.length; i++) {
    let reach = 0;
    while (i - reach > 0 && s[i - reach - 1] === s[i + reach + 1]) reach++;
    if (2 * reach + 1 > best.length) best = s.slice(i - reach, i + reach + 1);
  }
  return best;
};
