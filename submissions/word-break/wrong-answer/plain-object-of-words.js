function wordBreak(s, wordDict) {
  const isWord = {};
  for (const word of wordDict) isWord[word] = true;
  const cuts = [0];
  for (let end = 1; end <= s.length; end++) {
    if (cuts.some((start) => isWord[s.slice(start, end)])) cuts.push(end);
  }
  return cuts.includes(s.length);
}
