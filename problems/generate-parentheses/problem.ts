import { anyOrder, defineProblem, int, list, text } from 'tsjudge';

export default defineProblem<[number], string[]>({
  title: 'All balanced brackets',
  topic: 'backtracking',
  difficulty: 'medium',
  performance: false,
  points: { correctness: 100 },
  name: 'generateParenthesis',
  params: { n: int(1, 8, { small: 6 }) },
  returns: list(text({ alphabet: '()' })),
  check: anyOrder(),
  complexity: 'O(n) for each string of the result',
  hints: [
    'Write a string from the left. When may the next bracket be an opening one, and when a closing one?',
    'Count both kinds so far. Open while fewer than n are opened, close while fewer are closed than opened, and try both where both are allowed.',
  ],
  examples: [{ args: [2], result: ['(())', '()()'] }],
  edges: {
    'one pair': [1],
    'two nests side by side': [4],
    'seven pairs': [7],
  },
});
