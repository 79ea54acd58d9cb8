function countSubstrings(s: string): number {
  const found = new Set<string>();
  for (let i = 0; i < 2 * s.length; i++) {
    for (let l = i >> 1, r = (i + 1) >> 1; l >= 0 && s[l] === s[r]; l--, r++) found.add(s.slice(l, r + 1));
  }
  return found.size;
}
