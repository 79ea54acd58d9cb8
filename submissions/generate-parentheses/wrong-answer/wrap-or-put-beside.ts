function generateParenthesis(n: number): string[] {
  if (n === 1) return ['()'];
  return [...new Set(generateParenthesis(n - 1).flatMap((s) => [`(${s})`, `()${s}`, `${s}()`]))];
}
