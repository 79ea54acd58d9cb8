function longestCommonSubsequence(text1: string, text2: string): number {
  const from = (i: number, j: number): number => {
    if (i === text1.length || j === text2.length) return 0;
    return text1[i] === text2[j] ? 1 + from(i + 1, j + 1) : Math.max(from(i + 1, j), from(i, j + 1));
  };
  return from(0, 0);
}
