import { defineProblem, grid, inPlace, int, times } from 'tsjudge';

const square = grid(int(-1000, 1000), { max: 20, small: 8, square: true });

export default defineProblem({
  title: 'Rotate an image',
  topic: 'matrices',
  difficulty: 'medium',
  points: { correctness: 100 },
  name: 'rotate',
  params: { matrix: square },
  returns: inPlace('matrix', square),
  growth: 'N',
  complexity: 'O(cells)',
  performance: false,
  hints: [
    'Mirroring needs only swaps. What do two mirrorings in a row amount to?',
    'Mirror the matrix in the diagonal from its top left corner, and then reverse each row.',
  ],
  examples: [{ args: [[[5, 0, 8], [2, -1, 4], [7, 3, 6]]], result: [[7, 2, 5], [3, -1, 0], [6, 4, 8]] }],
  edges: {
    'one cell': [[[7]]],
    'two by two': [[[4, 9], [6, 2]]],
    'an inner ring': [[[10, 11, 12, 13], [20, 21, 22, 23], [30, 31, 32, 33], [40, 41, 42, 43]]],
    'an inner ring and a centre': [times(5, (row) => times(5, (column) => 10 * row + column))],
    'symmetric in the diagonal': [[[1, 2, 3], [2, 4, 5], [3, 5, 6]]],
    'zeros but for one cell': [[[0, 1, 0], [0, 0, 0], [0, 0, 0]]],
    'the least and greatest values': [[[-1000, 1000], [0, -1]]],
  },
});
