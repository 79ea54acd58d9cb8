import { bool, defineProblem, drawn, text } from 'tsjudge';

export const LETTERS_AND_DIGITS = 'abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ';
export const SYMBOLS = ' !"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';

// Texts drawn at random are hardly ever palindromes. These have few letters, and hold the neighbours of each range.
const s = drawn(
  text({ min: 1, max: 200_000, alphabet: LETTERS_AND_DIGITS + SYMBOLS, means: 'made of printable ASCII characters' }),
  (fc, scale) => fc.string({ unit: fc.constantFrom(...'aAzZ09 _/:@[`{'), minLength: 1, maxLength: Math.min(scale.length + 1, 8) }),
);

export default defineProblem({
  title: 'Valid palindrome',
  topic: 'two-pointers',
  difficulty: 'easy',
  // No slower method is tempting.
  performance: false,
  points: { correctness: 100 },
  name: 'isPalindrome',
  params: { s },
  returns: bool(),
  growth: 'N',
  limits: { smallMs: 2000 },
  hints: [
    'Which character must the first letter or digit match?',
    'Move one position in from each end, stepping over whatever is not a letter or a digit, and compare the two in one case.',
  ],
  examples: [
    { args: ['Top 7 s_7, pot!'], result: true },
    { args: ['Level 2'], result: false },
  ],
  edges: {
    'one letter': ['x'],
    'every symbol, and nothing else': [SYMBOLS],
    'symbols on one side only': ['.,; ab a'],
    'an underscore is no letter': ['n_oon'],
    'two different digits': ['19'],
    'a zero counts': ['0aa'],
    'a nine counts': ['aa9'],
    'a digit and a capital 32 codes apart': ['1Q'],
    'a digit and a small letter 64 codes apart': ['1q'],
    'only the middle two differ': ['abcdba'],
    'only the ends differ': ['zbccbA'],
    'every letter against its capital': [LETTERS_AND_DIGITS + [...LETTERS_AND_DIGITS.toUpperCase()].reverse().join('')],
  },
});
