function wordBreak(s: string, wordDict: string[]): boolean {
  const cuts = [0];
  for (let end = 1; end <= s.length; end++) {
    if (cuts.some((start) => wordDict.includes(s.substring(start, end)))) cuts.push(end);
  }
  return cuts.includes(s.length);
}
