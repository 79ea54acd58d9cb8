export function isAnagram(s: string, t: string): boolean {
  const unused = [...s];
  for (const letter of t) {
    if (!unused.includes(letter)) return false;
    unused.splice(unused.indexOf(letter), 1);
  }
  return unused.length === 0;
}
