// A prefix can be cut if it ends in a word and the prefix before that word can be cut too. Each end tries only the
// lengths that a word can have: O(N · word length) look-ups.
export function wordBreak(s: string, wordDict: string[]): boolean {
  const words = new Set(wordDict);
  const longest = Math.max(...wordDict.map((word) => word.length));
  const canCut = [true];
  for (let end = 1; end <= s.length; end++) {
    canCut[end] = false;
    for (let start = Math.max(0, end - longest); start < end; start++) {
      if (canCut[start] && words.has(s.slice(start, end))) canCut[end] = true;
    }
  }
  return canCut[s.length];
}
