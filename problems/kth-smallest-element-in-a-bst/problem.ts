import { defineProblem, int, tree } from 'tsjudge';

const countOf = (root: (number | null)[]): number => root.filter((value) => value !== null).length;

export default defineProblem<[(number | null)[], number], number>({
  title: 'K-th smallest value in a search tree',
  topic: 'trees',
  difficulty: 'medium',
  performance: false,
  points: { correctness: 100 },
  name: 'kthSmallest',
  params: { root: tree(int(0, 10_000), { min: 1, max: 10_000, search: true }), k: int(1, 10_000) },
  rules: { 'k is at most the number of nodes': (root, k) => k <= countOf(root) },
  repair: (root, k) => [root, 1 + ((k - 1) % countOf(root))],
  returns: int(0),
  growth: 'N',
  complexity: 'O(height + k)',
  // Counting a subtree anew at each step takes up to about a second, and its verdict must not depend on the machine.
  limits: { smallMs: 4000 },
  hints: [
    'There is a way to walk a search tree that meets its values in ascending order.',
    'Walk the left subtree, then the node, then the right subtree, and stop at the k-th node. With a stack of your own it is easy to stop.',
  ],
  examples: [{ args: [[30, 12, 45, 7, 20, null, null, null, null, 16], 3], result: 16 }],
  edges: {
    'one node': [[8], 1],
    'the answer is zero, below the root': [[2, 1, 3, 0], 1],
    'the root': [[2, 1, 3], 2],
    'the greatest': [[2, 1, 10_000], 3],
    'left of a right child': [[1, null, 5, 3, 6], 2],
    'values of different widths': [[10, 9, 100], 1],
  },
});
