const LETTERS: Record<string, string> = {
  2: 'abc',
  3: 'def',
  4: 'ghi',
  5: 'jkl',
  6: 'mno',
  7: 'pqrs',
  8: 'tuv',
  9: 'wxyz',
};

// The strings for one more digit are the strings so far, each followed by each of its letters. There are at most 4^N of
// them, of N letters: O(N · 4^N).
export function letterCombinations(digits: string): string[] {
  if (digits === '') return [];
  let spelled = [''];
  for (const digit of digits) spelled = spelled.flatMap((start) => [...LETTERS[digit]].map((letter) => start + letter));
  return spelled;
}
