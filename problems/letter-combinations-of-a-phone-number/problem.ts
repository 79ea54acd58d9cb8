import { anyOrder, defineProblem, list, text } from 'tsjudge';

export default defineProblem<[string], string[]>({
  title: 'Words on a keypad',
  topic: 'backtracking',
  difficulty: 'medium',
  performance: false,
  points: { correctness: 100 },
  name: 'letterCombinations',
  params: { digits: text({ max: 4, alphabet: '23456789' }) },
  returns: list(text()),
  check: anyOrder(),
  complexity: 'O(N · 4^N)',
  hints: [
    'Suppose you had all the strings for every digit but the last.',
    'Start from one empty string. For each digit, replace each string by its extensions with the letters of that digit.',
  ],
  examples: [{ args: ['84'], result: ['tg', 'th', 'ti', 'ug', 'uh', 'ui', 'vg', 'vh', 'vi'] }],
  edges: {
    'no digits': [''],
    'a key with four letters': ['7'],
    'the key after it': ['8'],
    'the same digit twice': ['22'],
    'the first four keys': ['2345'],
    'the last four keys, backwards': ['9876'],
    'the most strings': ['7997'],
  },
});
