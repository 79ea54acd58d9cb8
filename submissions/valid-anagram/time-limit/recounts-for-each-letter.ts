function isAnagram(s: string, t: string): boolean {
  if (s.length !== t.length) return false;
  for (const letter of s) {
    let surplus = 0;
    for (let i = 0; i < s.length; i++) surplus += Number(s[i] === letter) - Number(t[i] === letter);
    if (surplus !== 0) return false;
  }
  return true;
}
