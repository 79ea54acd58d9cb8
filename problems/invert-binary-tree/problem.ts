import { defineProblem, int, tree } from 'tsjudge';

export default defineProblem<[(number | null)[]], (number | null)[]>({
  title: 'Mirror a binary tree',
  topic: 'trees',
  difficulty: 'easy',
  performance: false,
  points: { correctness: 100 },
  name: 'invertTree',
  params: { root: tree(int(-100, 100), { max: 100 }) },
  returns: tree(int()),
  growth: 'N',
  hints: [
    'If both subtrees were already mirrored, what would be left to do?',
    'Mirror each subtree, and swap the two. Hold on to the first while you overwrite its link.',
  ],
  examples: [{ args: [[5, 8, 2, null, 6, 1]], result: [5, 2, 8, null, 1, 6] }],
  edges: {
    'no nodes': [[]],
    'one node': [[3]],
    'only a left child': [[3, 4]],
    'only a right child': [[3, null, 4]],
    'a full tree': [[1, 2, 3, 4, 5, 6, 7]],
    'zeros above other values': [[0, 0, 0, -100, null, 100]],
    'equal children with different subtrees': [[1, 2, 2, 3]],
  },
});
