// For each pair of prefixes: equal last letters extend the answer for the prefixes without them, and otherwise one of
// the two letters can go. Each row of that table needs only the row before: O(N · M).
export function longestCommonSubsequence(text1: string, text2: string): number {
  let previous = new Array<number>(text2.length + 1).fill(0);
  for (const letter of text1) {
    const row = [0];
    for (let i = 0; i < text2.length; i++) {
      row.push(letter === text2[i] ? previous[i] + 1 : Math.max(previous[i + 1], row[i]));
    }
    previous = row;
  }
  return previous[text2.length];
}
