function wordBreak(s: string, wordDict: string[]): boolean {
  wordDict.sort((a, b) => b.length - a.length);
  while (s) {
    const word = wordDict.find((word) => s.startsWith(word));
    if (!word) return false;
    s = s.slice(word.length);
  }
  return true;
}
