function isAnagram(s: string, t: string): boolean {
  const sum = (word: string) => [...word].reduce((total, letter) => total + letter.charCodeAt(0), 0);
  return s.length === t.length && sum(s) === sum(t);
}
