function wordBreak(s, wordDict) {
  const known = [];
  function from(i) {
    if (i === s.length || known[i]) return true;
    return (known[i] = wordDict.some((word) => s.startsWith(word, i) && from(i + word.length)));
  }
  return from(0);
}
