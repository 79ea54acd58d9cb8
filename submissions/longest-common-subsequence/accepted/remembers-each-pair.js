var longestCommonSubsequence = function (text1, text2) {
  const known = Array.from(text1, () => Array(text2.length).fill(-1));
  function from(i, j) {
    if (i === text1.length || j === text2.length) return 0;
    if (known[i][j] < 0) {
      known[i][j] = text1[i] === text2[j] ? 1 + from(i + 1, j + 1) : Math.max(from(i + 1, j), from(i, j + 1));
    }
    return known[i][j];
  }
  return from(0, 0);
};
