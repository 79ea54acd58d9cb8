function countSubstrings(s) {
  const mirrors = Array.from(s, () => []);
  let count = 0;
  for (let i = 0; i < s.length; i++) {
    for (let j = i; j < s.length; j++) {
      mirrors[i][j] = s[i] === s[j] && (j - i < 3 || mirrors[i + 1][j - 1]);
      if (mirrors[i][j]) count++;
    }
  }
  return count;
}
