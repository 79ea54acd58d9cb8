import { bool, defineProblem, int, tree } from 'tsjudge';

const value = int(-10_000, 10_000);

export default defineProblem<[(number | null)[], (number | null)[]], boolean>({
  title: 'Subtree of another tree',
  topic: 'trees',
  difficulty: 'easy',
  performance: false,
  points: { correctness: 100 },
  name: 'isSubtree',
  params: { root: tree(value, { min: 1, max: 2000 }), subRoot: tree(value, { min: 1, max: 1000, small: 3 }) },
  returns: bool(),
  growth: 'N',
  complexity: 'O(N + M), though O(N × M) is accepted',
  // Writing out the subtree of every node as text is slow, but in the class that is accepted.
  limits: { smallMs: 8000 },
  hints: [
    'Start with a function that tells whether two trees are the same. Where would you call it?',
    'Try every node as the top of the match, and go on after one that fails. For linear time, give equal subtrees the same number, from the leaves up.',
  ],
  examples: [
    { args: [[8, 6, 2, 7, 9, 5], [6, 7, 9]], result: true },
    { args: [[8, 6, 2, 7, 9, 5], [8, 6, 2]], result: false },
  ],
  edges: {
    'one node each, equal': [[0], [0]],
    'the whole tree': [[1, 2, 3], [1, 2, 3]],
    'the second tree is larger': [[1], [1, 1]],
    'a match below a node of the same value': [[1, 1], [1]],
    'a match in the right subtree': [[1, 2, 3, null, null, 4], [3, 4]],
    'the child is on the other side': [[1, 2, null, 3], [2, null, 3]],
    'a node lies in between': [[3, 4, 5, 1, null, 2], [3, 1, 2]],
    'one value ends in the digits of the other': [[71], [1]],
    'values differ only in sign': [[5, -4], [4]],
    'a zero against a missing child': [[1, 2, null, 0], [2]],
    'the least and greatest values': [[0, -10_000, 10_000], [10_000]],
  },
});
