import { defineProblem, int, tree } from 'tsjudge';

export default defineProblem<[(number | null)[]], number>({
  title: 'Depth of a binary tree',
  topic: 'trees',
  difficulty: 'easy',
  performance: false,
  points: { correctness: 100 },
  name: 'maxDepth',
  params: { root: tree(int(-100, 100), { max: 10_000 }) },
  returns: int(0),
  growth: 'N',
  hints: [
    'How does the depth of a tree follow from the depths of its two subtrees?',
    'It is one more than the greater of the two, and 0 for no tree. Or go down one level at a time, and count the levels.',
  ],
  examples: [{ args: [[6, 2, 9, null, 4, null, null, 3]], result: 4 }],
  edges: {
    'no nodes': [[]],
    'one node of value zero': [[0]],
    'only a left child': [[1, 2]],
    'only a right child': [[1, null, 2]],
    'a full tree': [[1, 2, 3, 4, 5, 6, 7]],
    'the deepest node is on neither flank': [[1, 2, 3, null, null, 4, null, null, 5]],
  },
});
