// Every palindrome grows from a centre, which is a character or the gap between two. Widen each of the 2N - 1 centres
// while its ends match: O(N^2).
export function longestPalindrome(s: string): string {
  let longest = '';
  for (let centre = 0; centre < s.length; centre++) {
    for (const found of [widest(s, centre, centre), widest(s, centre, centre + 1)]) {
      if (found.length > longest.length) longest = found;
    }
  }
  return longest;
}

function widest(s: string, left: number, right: number): string {
  while (left >= 0 && right < s.length && s[left] === s[right]) {
    left--;
    right++;
  }
  return s.slice(left + 1, right);
}
