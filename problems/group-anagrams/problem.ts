import { anyOrder, defineProblem, drawn, list, text } from 'tsjudge';

export const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

const anyWord = text({ max: 100, alphabet: LETTERS });
// Only short words of few letters are often anagrams of each other.
const word = drawn(anyWord, (fc, scale) =>
  fc.oneof(
    { arbitrary: fc.string({ unit: fc.constantFrom(...'abz'), maxLength: 4 }), weight: 4 },
    { arbitrary: anyWord.arbitrary(fc, scale), weight: 1 },
  ),
);

export default defineProblem({
  title: 'Group anagrams',
  topic: 'hashing',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'groupAnagrams',
  params: { strs: list(word, { min: 1, max: 10_000 }) },
  returns: list(list(anyWord)),
  check: anyOrder('both'),
  growth: 'N',
  complexity: 'O(total letters)',
  // Sorting the letters of each word is allowed, and costs far more for each byte of input than counting them.
  limits: { timeFactor: 3 },
  hints: [
    'Can you work out something from one word alone that all its anagrams share, and no other word does?',
    'Use the letters in sorted order, or their 26 counts, as the key of a map whose values are the groups.',
  ],
  examples: [
    {
      args: [['lemon', 'dusty', 'melon', 'fig', 'study', 'fig']],
      result: [['lemon', 'melon'], ['dusty', 'study'], ['fig', 'fig']],
    },
  ],
  edges: {
    'one empty word': [['']],
    'empty words among others': [['', 'b', '']],
    'the same word three times': [['on', 'on', 'no', 'on']],
    'the same letters in other numbers': [['aab', 'abb', 'ab', 'bab']],
    'equal sums of codes': [['ad', 'bc', 'da']],
    'equal sums of codes and of their squares': [['aef', 'bcg']],
    'counts that read alike without a separator': [[`a${'b'.repeat(11)}`, `${'a'.repeat(11)}b`]],
    'names that every object has': [['constructor', 'rotcurtsnoc', 'length']],
    'the last letters of the alphabet': [['z', 'y', 'zz', 'yz', 'zy']],
    'longest words that differ in one letter': [[`${'z'.repeat(99)}a`, `${'z'.repeat(99)}b`, `a${'z'.repeat(99)}`]],
    'long runs of one letter': [['a'.repeat(64), 'a'.repeat(100), 'a'.repeat(32), '']],
  },
});
