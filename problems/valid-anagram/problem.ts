import { bool, defineProblem, drawn, text } from 'tsjudge';

export const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

const anyWord = text({ min: 1, max: 50_000, alphabet: LETTERS });
// Two long words drawn apart are hardly ever anagrams. Short ones of two letters often are.
const word = drawn(anyWord, (fc, scale) =>
  scale.width > 20 ? anyWord.arbitrary(fc, scale) : fc.string({ unit: fc.constantFrom('a', 'z'), minLength: 3, maxLength: 4 }),
);

export default defineProblem({
  title: 'Valid anagram',
  topic: 'hashing',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  name: 'isAnagram',
  params: { s: word, t: word },
  returns: bool(),
  growth: 'N',
  // A letter is one byte of input, which buys too little time for sorting with localeCompare.
  limits: { timeFactor: 4 },
  hints: [
    'What stays the same about a word when its letters are shuffled?',
    'Count each letter of one string up, and each letter of the other down. Anagrams leave every count at zero.',
  ],
  examples: [
    { args: ['rescue', 'secure'], result: true },
    { args: ['loop', 'poll'], result: false },
  ],
  edges: {
    'the same letter': ['q', 'q'],
    'two different letters': ['a', 'z'],
    'the same word': ['stone', 'stone'],
    's has a letter more': ['abc', 'ab'],
    't has a letter more': ['ab', 'abc'],
    'one letter, in different numbers': ['aaa', 'a'],
    'the same letters in other numbers': ['aabbb', 'aaabb'],
    'equal sums of codes': ['ad', 'bc'],
    'equal sums of codes and of their squares': ['aef', 'bcg'],
    'every letter an even number of times': ['aacc', 'bbdd'],
    'only the last letters differ': ['abcy', 'abcz'],
    'counts that read alike without a separator': [`a${'b'.repeat(11)}`, `${'a'.repeat(11)}b`],
    'the alphabet backward': [LETTERS, [...LETTERS].reverse().join('')],
    'counts that differ by 256': ['a'.repeat(256), 'b'.repeat(256)],
  },
});
