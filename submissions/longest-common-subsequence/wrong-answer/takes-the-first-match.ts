function longestCommonSubsequence(text1: string, text2: string): number {
  let from = 0;
  let length = 0;
  for (const letter of text1) {
    const at = text2.indexOf(letter, from);
    if (at < 0) continue;
    from = at + 1;
    length++;
  }
  return length;
}
