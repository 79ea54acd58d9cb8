function areAnagrams(one: string, other: string): boolean {
  return one.length === other.length && [...one].reduce((rest, letter) => rest.replace(letter, ''), other) === '';
}

export function groupAnagrams(strs: string[]): string[][] {
  return strs
    .filter((word, i) => !strs.slice(0, i).some((earlier) => areAnagrams(word, earlier)))
    .map((word) => strs.filter((other) => areAnagrams(word, other)));
}
