import { defineProblem, drawn, text } from 'tsjudge';

const ALPHABET = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const SMALL = 24;

// Long palindromes turn up only where there are few different characters.
const s = drawn(
  text({ min: 1, max: 1000, small: SMALL, alphabet: ALPHABET, means: 'made of English letters and digits' }),
  (fc, { length }) =>
    fc
      .constantFrom('ab', 'abc', 'aAb', '01', '09zZ')
      .chain((few) => fc.string({ unit: fc.constantFrom(...few), minLength: 1, maxLength: Math.min(length, SMALL), size: 'max' })),
);

export default defineProblem<[string], string>({
  title: 'Longest palindromic substring',
  topic: 'dynamic-programming',
  difficulty: 'medium',
  // At this length a quadratic table with text keys is slower than a tight cubic loop, so time cannot rank them.
  performance: false,
  points: { correctness: 100 },
  limits: { smallMs: 3000 },
  name: 'longestPalindrome',
  params: { s },
  returns: text(),
  check: (actual, expected, s) => {
    if (!s.includes(actual)) return 'it does not occur in s';
    if (actual !== [...actual].reverse().join('')) return 'it is not a palindrome';
    return actual.length === expected.length || `it has length ${actual.length}, and the longest has ${expected.length}`;
  },
  growth: 'N^2',
  hints: [
    'Take the first and last characters off a palindrome. What is left?',
    'Grow outward from each centre while the two ends match. A centre is a character, or the gap between two.',
  ],
  examples: [{ args: ['a7level7b'], result: '7level7' }, { args: ['noonXdeed'], result: 'noon' }],
  edges: {
    'one character': ['q'],
    'two that differ': ['xy'],
    'two alike': ['xx'],
    'the whole text, of odd length': ['rotator'],
    'the whole text, of even length': ['redder'],
    'at the start': ['xyyxabc'],
    'at the end': ['abcxyzyx'],
    'capitals differ': ['AbbaB'],
    'zeros': ['1000200'],
    'a part whose reverse lies elsewhere': ['pqrxyrqp'],
    'the ends match, the middle does not': ['abxyba'],
    'a longer one overlaps a shorter': ['abaxabaxabb'],
    'the name of an inherited property': ['constructor'],
  },
});
