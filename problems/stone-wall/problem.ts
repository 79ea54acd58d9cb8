import { defineProblem, int, list } from 'tsjudge';

export default defineProblem({
  title: 'Stone wall',
  topic: 'stacks-and-queues',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { H: list(int(1, 1e9), { min: 1, max: 100_000 }) },
  returns: int(1),
  growth: 'N',
  hints: [
    'When can a column share a block with an earlier column of the same height?',
    'Only if no column between them is lower, so keep a stack of the heights still open. At each column pop all that are higher, then push it and count a block unless the top is level with it.',
  ],
  examples: [{ args: [[8, 8, 5, 7, 9, 8, 7, 4, 8]], result: 7 }],
  edges: {
    'one column': [[1]],
    'all level': [[5, 5, 5, 5]],
    'steps up': [[1, 2, 3, 4]],
    'steps down': [[4, 3, 2, 1]],
    'a block runs under a tower': [[2, 5, 2]],
    'a dip cuts a block': [[5, 2, 5]],
    'a drop past several blocks': [[1, 2, 3, 4, 1]],
    'a drop to between two blocks': [[1, 3, 5, 2, 3, 1]],
    'least and greatest heights': [[1e9, 1, 1e9, 999_999_999, 1e9]],
  },
});
