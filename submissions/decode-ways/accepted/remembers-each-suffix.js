var numDecodings = function (s, known = new Map()) {
  if (s === '') return 1;
  if (s[0] === '0') return 0;
  if (!known.has(s)) {
    const byTwo = s.length > 1 && +s.slice(0, 2) < 27 ? numDecodings(s.slice(2), known) : 0;
    known.set(s, numDecodings(s.slice(1), known) + byTwo);
  }
  return known.get(s);
};
