function numDecodings(s: string): number {
  const ways = [1, s[0] === '0' ? 0 : 1];
  for (let i = 2; i <= s.length; i++) {
    const pair = Number(s.slice(i - 2, i));
    ways[i] = (s[i - 1] === '0' ? 0 : ways[i - 1]) + (pair >= 1 && pair <= 26 ? ways[i - 2] : 0);
  }
  return ways[s.length];
}
