function minWindow(s: string, t: string): string {
  const wanted = new Set(t);
  const lastSeen = new Map<string, number>();
  let best = '';
  for (let i = 0; i < s.length; i++) {
    if (wanted.has(s[i])) lastSeen.set(s[i], i);
    if (lastSeen.size < wanted.size) continue;
    const window = s.slice(Math.min(...lastSeen.values()), i + 1);
    if (!best || window.length < best.length) best = window;
  }
  return best;
}
