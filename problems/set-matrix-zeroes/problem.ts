import { defineProblem, grid, inPlace, int } from 'tsjudge';

const [LEAST, GREATEST] = [-(2 ** 31), 2 ** 31 - 1];
const cells = grid(int(LEAST, GREATEST), { max: 200 });

export default defineProblem({
  title: 'Set matrix zeroes',
  topic: 'matrices',
  difficulty: 'medium',
  points: { correctness: 100 },
  name: 'setZeroes',
  params: { matrix: cells },
  returns: inPlace('matrix', cells),
  growth: 'N',
  complexity: 'O(cells)',
  // With sides of 200, clearing a row and a column anew for each zero is too quick to tell from two passes.
  performance: false,
  hints: [
    'Once you write a zero, it looks like an old one. What must you know before you write any?',
    'Note the rows and columns that hold a zero in one pass, and clear them in a second. The first row and column can hold those notes.',
  ],
  examples: [
    { args: [[[4, 7, -2, 9], [3, 0, 5, 1], [8, 6, 2, -5]]], result: [[4, 0, -2, 9], [0, 0, 0, 0], [8, 0, 2, -5]] },
  ],
  edges: {
    'one zero alone': [[[0]]],
    'no zero': [[[1, 2], [3, 4]]],
    'one row': [[[5, 0, 7]]],
    'one column': [[[5], [0], [7]]],
    'a zero in the first cell': [[[0, 2, 3], [4, 5, 6], [7, 8, 9]]],
    'a zero in the first row': [[[1, 0, 3], [4, 5, 6], [7, 8, 9]]],
    'a zero in the first column': [[[1, 2, 3], [0, 5, 6], [7, 8, 9]]],
    'a zero in the last cell': [[[1, 2, 3], [4, 5, 0]]],
    'two zeros in one row': [[[1, 2, 3], [0, 5, 0], [7, 8, 9]]],
    'two zeros in one column': [[[1, 0, 3], [4, 5, 6], [7, 0, 9]]],
    'values that might mark a cell': [[[0, 1, 1, 1], [1, -1, LEAST, GREATEST], [1, -1e6, 1e9, -9999]]],
  },
});
