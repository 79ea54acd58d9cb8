import { bool, defineProblem, drawn, grid, text } from 'tsjudge';

const alphabet = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const means = 'made of the letters a to z and A to Z';

// With the whole alphabet, a word would almost never be found.
const letter = drawn(text({ min: 1, max: 1, alphabet, means: 'a letter from a to z or A to Z' }), (fc) => fc.constantFrom(...'aaAZ'));
const word = drawn(text({ min: 1, max: 15, alphabet, means }), (fc, { length }) =>
  fc.string({ unit: fc.constantFrom(...'aaAZ'), minLength: 1, maxLength: Math.min(length, 7), size: 'max' }),
);

const rows = (...lines: string[]): string[][] => lines.map((line) => [...line]);

export default defineProblem({
  title: 'Word on a board',
  topic: 'backtracking',
  difficulty: 'medium',
  performance: false,
  points: { correctness: 100 },
  name: 'exist',
  params: { board: grid(letter, { max: 6, small: 4 }), word },
  returns: bool(),
  complexity: 'O(cells · 3^length)',
  hints: [
    'From a cell that holds the first letter, the rest is the same task with a shorter word and one cell fewer.',
    'Search depth first from every cell. Mark a cell while it is on the path, and take the mark off when you step back.',
  ],
  examples: [
    { args: [rows('tra', 'sei', 'odn'), 'rest'], result: true },
    { args: [rows('tra', 'sei', 'odn'), 'trained'], result: false },
  ],
  edges: {
    'one cell that fits': [rows('q'), 'q'],
    'a capital is another letter': [rows('q'), 'Q'],
    'more letters than cells': [rows('aa'), 'aaa'],
    'no step back': [rows('abc'), 'aba'],
    'no return to the start': [rows('ab', 'dc'), 'abcda'],
    'no diagonal step': [rows('ab', 'cd'), 'ad'],
    'no wrapping around a row': [rows('abc'), 'ca'],
    'no wrapping into the next row': [rows('ab', 'cd'), 'bc'],
    'upwards in one column': [rows('c', 'b', 'a'), 'abc'],
    'all four directions': [rows('abc', 'hid', 'gfe'), 'abcdefghi'],
    'a dead end frees its cells': [rows('aaa', 'aaa', 'bxx'), 'baaaaaa'],
    'only the second start works': [rows('aab'), 'ab'],
    'the longest word': [rows('abcd', 'hgfe', 'ijkl', 'ponm'), 'abcdefghijklmno'],
    'the longest word but for its end': [rows('abcd', 'hgfe', 'ijkl', 'ponm'), 'abcdefghijklmnp'],
  },
  limits: { smallMs: 2000 },
});
