function numDecodings(s, i = 0) {
  if (i === s.length) return 1;
  if (s[i] === '0') return 0;
  const byTwo = i + 1 < s.length && Number(s[i] + s[i + 1]) <= 26 ? numDecodings(s, i + 2) : 0;
  return numDecodings(s, i + 1) + byTwo;
}
