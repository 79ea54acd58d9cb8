import { defineProblem, int, nodeOf, tree } from 'tsjudge';

export default defineProblem<[(number | null)[], number, number], number>({
  title: 'Lowest common ancestor in a search tree',
  topic: 'trees',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'lowestCommonAncestor',
  params: {
    root: tree(int(-1e9, 1e9), { min: 2, max: 100_000, search: true }),
    p: nodeOf('root'),
    q: nodeOf('root'),
  },
  rules: { 'p and q are different nodes': (_, p, q) => p !== q },
  repair: (root, p) => [root, p, root.find((value) => value !== null && value !== p) ?? p],
  returns: nodeOf('root'),
  growth: 'N',
  complexity: 'O(height)',
  hints: [
    'Compare both values with the one at the root. What does it tell you if they lie on the same side of it?',
    'Walk down while both values are on one side. The first node where they part, or that is one of them, is the answer.',
  ],
  examples: [
    { args: [[20, 10, 30, 5, 15, null, 40, null, null, 12, 18], 5, 12], result: 10 },
    { args: [[20, 10, 30, 5, 15, null, 40, null, null, 12, 18], 18, 15], result: 15 },
  ],
  edges: {
    'the root and its left child': [[2, 1], 2, 1],
    'the root and its right child': [[1, null, 2], 2, 1],
    'on both sides of the root': [[2, 1, 3], 1, 3],
    'the greater comes first': [[2, 1, 3], 3, 1],
    'both in the right subtree': [[1, null, 3, 2, 4], 2, 4],
    'an ancestor of value zero': [[5, 0, null, -1, 1], -1, 1],
    'the least and greatest values': [[0, -1e9, 1e9], -1e9, 1e9],
  },
});
