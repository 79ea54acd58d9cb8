import { bool, defineProblem, drawn, list, text } from 'tsjudge';

/** Texts drawn from two letters, since random words of a wider alphabet would hardly ever spell a random text. */
const letters = (max: number, small: number) =>
  drawn(text({ min: 1, max, small, alphabet: 'abcdefghijklmnopqrstuvwxyz', means: 'made of the letters a to z' }), (fc, { length }) =>
    fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 1, maxLength: Math.min(length, small), size: 'max' }),
  );

export default defineProblem({
  title: 'Word break',
  topic: 'dynamic-programming',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'wordBreak',
  params: {
    s: letters(300, 14),
    wordDict: list(letters(20, 3), { min: 1, max: 1000, small: 8, distinct: true }),
  },
  returns: bool(),
  growth: 'N',
  complexity: 'O(N · word length) look-ups',
  // This leaves room for trying every slice against a plain list. Searches without a memo are exponential.
  limits: { timeFactor: 10 },
  hints: [
    'Many different cuts arrive at the same position. Does it matter, from there on, how you arrived?',
    'Mark the positions up to which the text can be cut, starting with 0. A position is marked if a word ends there and starts at a marked one.',
  ],
  examples: [
    { args: ['seashellonsea', ['sea', 'seas', 'shell', 'on']], result: true },
    { args: ['seashells', ['sea', 'seas', 'shell', 'on']], result: false },
  ],
  edges: {
    'the text is a word': ['z', ['z']],
    'another letter': ['z', ['y']],
    'the word is longer than the text': ['ab', ['abc']],
    'one word three times': ['hohoho', ['ho']],
    'the longest first word leads nowhere': ['cartop', ['cart', 'car', 'top']],
    'the shortest first word leads nowhere': ['cartop', ['car', 'cart', 'op']],
    'words may not overlap': ['abcd', ['abc', 'cd']],
    'a letter is left at the start': ['xab', ['ab']],
    'taking a word out does not join its neighbours': ['axyb', ['xy', 'ab']],
    'a later word does not undo a match': ['abc', ['a', 'bc', 'ab', 'c', 'b', 'x']],
    'a word of the greatest length': ['xabcdefghijklmnopqrstx', ['x', 'abcdefghijklmnopqrst']],
    'an inherited property is not a word': ['constructor', ['con', 'or']],
    'a word named like an inherited property': ['aconstructor', ['constructor', 'a']],
  },
});
