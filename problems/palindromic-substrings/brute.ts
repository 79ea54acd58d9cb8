export function countSubstrings(s: string): number {
  const reversed = [...s].reverse().join('');
  let count = 0;
  for (let start = 0; start < s.length; start++) {
    for (let end = start + 1; end <= s.length; end++) {
      if (s.slice(start, end) === reversed.slice(s.length - end, s.length - start)) count++;
    }
  }
  return count;
}
