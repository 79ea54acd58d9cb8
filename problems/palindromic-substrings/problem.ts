import { defineProblem, int, text } from 'tsjudge';

export default defineProblem({
  title: 'Palindromic substrings',
  topic: 'dynamic-programming',
  difficulty: 'medium',
  // At this length a quadratic table with text keys is slower than a tight cubic loop, so time cannot rank them.
  performance: false,
  points: { correctness: 100 },
  limits: { smallMs: 3000 },
  name: 'countSubstrings',
  params: { s: text({ min: 1, max: 1000, small: 24, alphabet: 'abcdefghijklmnopqrstuvwxyz', means: 'made of the letters a to z' }) },
  returns: int(1),
  growth: 'N^2',
  hints: [
    'If a run is a palindrome, what must hold for the run that is one character longer at each end to be one too?',
    'Grow outward from each character and from each gap between two, and count one for every step on which the ends match.',
  ],
  examples: [{ args: ['sees'], result: 6 }, { args: ['banana'], result: 10 }],
  edges: {
    'one letter': ['q'],
    'two that differ': ['xy'],
    'two alike': ['xx'],
    'all different': ['uvwxyz'],
    'all alike': ['zzzzz'],
    'the whole text, of odd length': ['rotator'],
    'the whole text, of even length': ['redder'],
    'the ends match, the middle does not': ['abxyba'],
    'one palindrome twice': ['abacdaba'],
    'the name of an inherited property': ['constructor'],
  },
});
