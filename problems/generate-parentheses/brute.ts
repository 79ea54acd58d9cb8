function vanishes(text: string): boolean {
  return text.includes('()') ? vanishes(text.replaceAll('()', '')) : text === '';
}

export function generateParenthesis(n: number): string[] {
  return Array.from({ length: 4 ** n }, (_, bits) =>
    bits
      .toString(2)
      .padStart(2 * n, '0')
      .replaceAll('0', '(')
      .replaceAll('1', ')'),
  ).filter(vanishes);
}
