import { anyOrder, defineProblem, drawn, grid, list, text } from 'tsjudge';

const alphabet = 'abcdefghijklmnopqrstuvwxyz';
const word = text({ min: 1, max: 10, alphabet });

// With the whole alphabet, a word would almost never be found.
const letter = drawn(text({ min: 1, max: 1, alphabet, means: 'a letter from a to z' }), (fc) => fc.constantFrom(...'amz'));
const likelyWord = drawn(word, (fc) => fc.string({ unit: fc.constantFrom(...'amz'), minLength: 1, maxLength: 6, size: 'max' }));

const rows = (...lines: string[]): string[][] => lines.map((line) => [...line]);

export default defineProblem({
  title: 'Many words on a board',
  topic: 'tries',
  difficulty: 'hard',
  points: { correctness: 50, performance: 50 },
  name: 'findWords',
  params: {
    board: grid(letter, { max: 12, small: 4 }),
    words: list(likelyWord, { min: 1, max: 30_000, small: 20, distinct: true }),
  },
  size: 'words',
  returns: list(word),
  check: anyOrder(),
  growth: 'N',
  complexity: 'O(letters in words + cells · 3^length)',
  hints: [
    'A search for each word walks the same paths again for all the words that begin alike.',
    'Put the words in a prefix tree, and walk the board and the tree together. Turn back as soon as no word begins with the path.',
  ],
  examples: [{ args: [rows('car', 'ote'), ['car', 'care', 'cat', 'tact', 'ore']], result: ['car', 'care', 'cat'] }],
  edges: {
    'one cell': [rows('z'), ['z', 'zz', 'a']],
    'none found': [rows('ab', 'cd'), ['ad', 'bc', 'e']],
    'a word with several paths': [rows('aba', 'bab'), ['ab']],
    'words inside each other': [rows('abcd'), ['abc', 'a', 'abcd', 'ab', 'bc']],
    'no cell twice': [rows('ab', 'dc'), ['aba', 'abcda', 'abcd']],
    'no wrapping around': [rows('abc', 'def', 'ghi'), ['ca', 'cd', 'ga', 'ag', 'ac']],
    'one column': [rows('a', 'b', 'c'), ['cba', 'abc', 'ac']],
    'a dead end frees its cells': [rows('aaa', 'aaa', 'bxx'), ['baaaaaa', 'aaaaaab']],
    'the longest words': [rows('abcd', 'hgfe', 'ijkl'), ['abcdefghij', 'lkjihgfedc', 'abcdefghik']],
  },
  // A prefix tree with 26 slots in each node is slow to build, and still of the right class.
  limits: { timeFactor: 3 },
});
