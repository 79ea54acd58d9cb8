import { defineProblem, int, text } from 'tsjudge';

const letters = text({ min: 1, max: 1000, small: 10, alphabet: 'abcdefghijklmnopqrstuvwxyz', means: 'made of the letters a to z' });

export default defineProblem({
  title: 'Longest common subsequence',
  topic: 'dynamic-programming',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'longestCommonSubsequence',
  params: { text1: letters, text2: letters },
  returns: int(0),
  growth: 'N^2',
  complexity: 'O(N · M)',
  // This leaves room for a memo with a million text keys. Searches without one are exponential.
  limits: { timeFactor: 50 },
  hints: [
    'Look at the last letter of each text. What can you do if they match, and what if they do not?',
    'Fill a table over all pairs of prefixes. Matching last letters add one to the answer without both. Otherwise take the better of dropping one or the other.',
  ],
  examples: [{ args: ['planets', 'pilates'], result: 5 }],
  edges: {
    'the same letter': ['z', 'z'],
    'no letter in common': ['abc', 'xyz'],
    'equal texts': ['lemon', 'lemon'],
    'reversed': ['abcd', 'dcba'],
    'the first lies within the second': ['bd', 'abcde'],
    'the second lies within the first': ['abcde', 'bd'],
    'a letter of the first is used once': ['a', 'aaa'],
    'a letter of the second is used once': ['aaa', 'a'],
    'the first match is a trap': ['zabc', 'abcz'],
    'repeated letters': ['abbaab', 'baabba'],
    'the name of an inherited property': ['constructor', 'tour'],
  },
  large: {
    'one letter against the longest text': (random) => ['z', `${random.text(999, 'abc')}z`],
    'the longest texts are equal': () => ['ab'.repeat(500), 'ab'.repeat(500)],
  },
});
