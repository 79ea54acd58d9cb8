// Anagrams have the same count of each letter, so the 26 counts make a key for the group. Each letter is read once:
// O(total letters).
export function groupAnagrams(strs: string[]): string[][] {
  const groups = new Map<string, string[]>();
  for (const word of strs) {
    const counts = new Array<number>(26).fill(0);
    for (const letter of word) counts[letter.charCodeAt(0) - 'a'.charCodeAt(0)]++;
    const key = counts.join(',');
    const group = groups.get(key) ?? [];
    group.push(word);
    groups.set(key, group);
  }
  return [...groups.values()];
}
