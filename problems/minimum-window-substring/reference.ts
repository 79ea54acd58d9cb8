// Move the window's end on until it covers t, then its start until it no longer does. `lacking` goes below zero for a
// letter of which the window has copies to spare. Each letter enters and leaves once: O(N + M).
export function minWindow(s: string, t: string): string {
  const lacking: Record<string, number> = {};
  for (const letter of t) lacking[letter] = (lacking[letter] ?? 0) + 1;
  let missing = t.length;
  let best = '';
  let start = 0;
  for (let end = 0; end < s.length; end++) {
    lacking[s[end]] = (lacking[s[end]] ?? 0) - 1;
    if (lacking[s[end]] >= 0) missing--;
    while (missing === 0) {
      const window = s.slice(start, end + 1);
      if (best === '' || window.length < best.length) best = window;
      lacking[s[start]]++;
      if (lacking[s[start]] > 0) missing++;
      start++;
    }
  }
  return best;
}
