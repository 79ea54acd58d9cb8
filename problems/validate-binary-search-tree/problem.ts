import { bool, defineProblem, int, tree } from 'tsjudge';

const [LEAST, GREATEST] = [-(2 ** 31), 2 ** 31 - 1];

export default defineProblem<[(number | null)[]], boolean>({
  title: 'Is it a search tree?',
  topic: 'trees',
  difficulty: 'medium',
  performance: false,
  points: { correctness: 100 },
  name: 'isValidBST',
  params: { root: tree(int(LEAST, GREATEST), { min: 1, max: 10_000 }) },
  returns: bool(),
  growth: 'N',
  // O(N²) takes up to about a second at these sizes, and its verdict must not depend on the machine.
  limits: { smallMs: 4000 },
  hints: [
    'It is not enough to compare a node with its children. Which nodes above it also limit its value?',
    'Carry down the range in which a value must lie, and narrow one end of it at each step. Or check that an in-order walk only rises.',
  ],
  examples: [
    { args: [[40, 20, 60, 10, 30]], result: true },
    { args: [[40, 20, 60, 10, 45]], result: false },
  ],
  edges: {
    'only the least value': [[LEAST]],
    'only the greatest value': [[GREATEST]],
    'the least and greatest values': [[0, LEAST, GREATEST]],
    'the least value twice': [[LEAST, LEAST]],
    'an equal left child': [[1, 1]],
    'an equal right child': [[1, null, 1]],
    'a grandchild equals the root': [[5, 3, null, null, 5]],
    'a grandchild on the right is too small': [[5, 1, 8, null, null, 4, 9]],
    'a lower bound of zero is broken': [[0, null, -1]],
    'an upper bound of zero is broken': [[0, 1]],
    'values of different widths and signs': [[9, -3, 10, -20, null, null, 100]],
  },
});
