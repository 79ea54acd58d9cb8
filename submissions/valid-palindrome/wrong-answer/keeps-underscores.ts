function isPalindrome(s: string): boolean {
  const kept = s.replace(/\W/g, '').toLowerCase();
  return kept === [...kept].reverse().join('');
}
