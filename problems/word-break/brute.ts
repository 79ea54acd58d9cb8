export function wordBreak(s: string, wordDict: string[]): boolean {
  return s === '' || wordDict.some((word) => s.startsWith(word) && wordBreak(s.slice(word.length), wordDict));
}
