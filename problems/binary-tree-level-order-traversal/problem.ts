import { defineProblem, int, list, tree } from 'tsjudge';

export default defineProblem<[(number | null)[]], number[][]>({
  title: 'A binary tree, level by level',
  topic: 'trees',
  difficulty: 'medium',
  performance: false,
  points: { correctness: 100 },
  name: 'levelOrder',
  params: { root: tree(int(-1000, 1000), { max: 2000 }) },
  returns: list(list(int())),
  growth: 'N',
  hints: [
    'If you have the nodes of one row in order, how do you get those of the next?',
    'Keep the nodes of the current row in a list. Note their values, then replace them with their children, left before right.',
  ],
  examples: [{ args: [[4, 11, 6, null, 2, 8, null, 5]], result: [[4], [11, 6], [2, 8], [5]] }],
  edges: {
    'no nodes': [[]],
    'one node of value zero': [[0]],
    'a full tree': [[7, 6, 5, 4, 3, 2, 1]],
    'a chain to the right': [[1, null, 2, null, 3]],
    'a gap in the middle of a row': [[1, 2, 3, 4, null, null, 5]],
    'zeros and repeats': [[0, 0, 0, -1000, 0, 1000, 1000]],
  },
});
