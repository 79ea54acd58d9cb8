export function minWindow(s: string, t: string): string {
  for (let length = t.length; length <= s.length; length++) {
    for (let start = 0; start + length <= s.length; start++) {
      const window = s.slice(start, start + length);
      if ([...t].every((letter) => window.split(letter).length >= t.split(letter).length)) return window;
    }
  }
  return '';
}
