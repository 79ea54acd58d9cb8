function longestPalindrome(s: string): string {
  const mirrors = Array.from(s, () => new Array<boolean>(s.length).fill(false));
  let best = '';
  for (let end = 0; end < s.length; end++) {
    for (let start = 0; start <= end; start++) {
      mirrors[start][end] = s[start] === s[end] && (end - start < 2 || mirrors[start + 1][end - 1]);
      if (mirrors[start][end] && end - start + 1 >= best.length) best = s.slice(start, end + 1);
    }
  }
  return best;
}
