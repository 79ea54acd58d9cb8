// A bracket may open while some are left, and close while one is open. Every string begun by these two rules can be
// finished, so no work is wasted: O(n) for each string of the result.
export function generateParenthesis(n: number): string[] {
  const balanced: string[] = [];
  const extend = (text: string, opened: number, closed: number): void => {
    if (closed === n) balanced.push(text);
    if (opened < n) extend(`${text}(`, opened + 1, closed);
    if (closed < opened) extend(`${text})`, opened, closed + 1);
  };
  extend('', 0, 0);
  return balanced;
}
