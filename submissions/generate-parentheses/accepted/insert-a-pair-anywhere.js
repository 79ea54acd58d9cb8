var generateParenthesis = function (n) {
  if (n === 0) return [''];
  const all = new Set();
  for (const s of generateParenthesis(n - 1)) for (let i = 0; i <= s.length; i++) all.add(s.slice(0, i) + '()' + s.slice(i));
  return [...all];
};
