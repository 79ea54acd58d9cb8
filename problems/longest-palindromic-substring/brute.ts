export function longestPalindrome(s: string): string {
  const reversed = [...s].reverse().join('');
  for (let length = s.length; length > 0; length--) {
    for (let start = s.length - length; start >= 0; start--) {
      const part = s.slice(start, start + length);
      if (reversed.startsWith(part, s.length - start - length)) return part;
    }
  }
  return '';
}
