var wordBreak = function (s, wordDict, known = new Map()) {
  if (s === '') return true;
  if (!known.has(s)) {
    known.set(s, wordDict.some((word) => s.indexOf(word) === 0 && wordBreak(s.slice(word.length), wordDict, known)));
  }
  return known.get(s);
};
