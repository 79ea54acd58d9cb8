function subsequencesOf(text: string): Set<string> {
  const found = new Set(['']);
  for (const letter of text) for (const start of [...found]) found.add(start + letter);
  return found;
}

export function longestCommonSubsequence(text1: string, text2: string): number {
  const ofSecond = subsequencesOf(text2);
  return Math.max(...[...subsequencesOf(text1)].filter((text) => ofSecond.has(text)).map((text) => text.length));
}
