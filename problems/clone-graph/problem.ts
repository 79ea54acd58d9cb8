import { anyOrder, deepCopy, defineProblem, graphNode } from 'tsjudge';

export default defineProblem<[number[][]], number[][]>({
  title: 'Copy of a graph',
  topic: 'graphs',
  difficulty: 'medium',
  performance: false,
  points: { correctness: 100 },
  name: 'cloneGraph',
  params: { node: graphNode({ max: 100 }) },
  returns: deepCopy(graphNode()),
  check: anyOrder('inner'),
  complexity: 'O(nodes + edges)',
  hints: [
    'You will reach the same node by more than one way. How do you know that it already has a copy?',
    'Keep a map from each node to its copy, and enter the copy there before you turn to the neighbours.',
  ],
  examples: [{ args: [[[2, 3], [1, 3], [1, 2, 4], [3]]], result: [[2, 3], [1, 3], [1, 2, 4], [3]] }],
  edges: {
    'no nodes': [[]],
    'one node': [[[]]],
    'one edge': [[[2], [1]]],
    'a ring of five': [[[2, 5], [1, 3], [2, 4], [3, 5], [4, 1]]],
    'the start is a leaf of a star': [[[4], [4], [4], [3, 1, 2]]],
  },
});
