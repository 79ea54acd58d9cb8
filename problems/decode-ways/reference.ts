// The last number of a prefix has one digit or two, so its ways are the sum of the ways of the two shorter prefixes,
// each counted only if that last number is allowed: O(N).
export function numDecodings(s: string): number {
  const ways = [1];
  for (let end = 1; end <= s.length; end++) {
    ways[end] = s[end - 1] === '0' ? 0 : ways[end - 1];
    const pair = end >= 2 ? Number(s.slice(end - 2, end)) : 0;
    if (pair >= 10 && pair <= 26) ways[end] += ways[end - 2];
  }
  return ways[s.length];
}
