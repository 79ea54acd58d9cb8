export function isPalindrome(s: string): boolean {
  const kept = [...s.toUpperCase()].filter((one) => (one >= 'A' && one <= 'Z') || (one >= '0' && one <= '9'));
  return kept.join('') === kept.toReversed().join('');
}
