import { defineProblem, int, tree } from 'tsjudge';

export default defineProblem<[(number | null)[]], number>({
  title: 'Greatest path sum in a binary tree',
  topic: 'trees',
  difficulty: 'hard',
  points: { correctness: 50, performance: 50 },
  name: 'maxPathSum',
  params: { root: tree(int(-1000, 1000), { min: 1, max: 30_000 }) },
  returns: int(),
  growth: 'N',
  hints: [
    'Every path has one highest node. What is the best path whose highest node is a given one?',
    'From the leaves up, work out the best total of a path that goes straight down from each node. A node joins two of those, leaving out a negative one, but passes only one on to its parent.',
  ],
  examples: [
    { args: [[-8, 4, 3, 6, 5, null, null, -2]], result: 15 },
    { args: [[-7, -4]], result: -4 },
  ],
  edges: {
    'only the least value': [[-1000]],
    'all are negative': [[-3, -2, -1]],
    'zero is the best': [[-1, 0, -2]],
    'both children are left out': [[5, -1, -2]],
    'through a negative root': [[-1, 1000, 1000]],
    'a path cannot fork': [[1, 1, 1, 1, 1, 1, 1]],
    'it stops short of the leaves': [[2, 3, 4, -9, -9, -9, -9]],
    'a loss is worth crossing': [[5, null, -2, 6]],
  },
});
