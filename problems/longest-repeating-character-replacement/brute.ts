export function characterReplacement(s: string, k: number): number {
  for (let length = s.length; length > 1; length--) {
    for (let start = 0; start + length <= s.length; start++) {
      const stretch = [...s.slice(start, start + length)];
      if (stretch.some((kept) => stretch.filter((letter) => letter !== kept).length <= k)) return length;
    }
  }
  return 1;
}
