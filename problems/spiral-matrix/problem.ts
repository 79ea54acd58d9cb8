import { defineProblem, grid, int, list, times } from 'tsjudge';

function numbered(rows: number, columns: number): number[][] {
  return times(rows, (row) => times(columns, (column) => row * columns + column + 1));
}

export default defineProblem({
  title: 'Spiral matrix',
  topic: 'matrices',
  difficulty: 'medium',
  points: { correctness: 100 },
  name: 'spiralOrder',
  params: { matrix: grid(int(-100, 100), { max: 10, small: 10 }) },
  returns: list(int(-100, 100)),
  growth: 'N',
  complexity: 'O(cells)',
  performance: false,
  hints: [
    'What shape is left once you have walked one whole side?',
    'Keep the four bounds of the unread rectangle, and move one inward after each side. Take care when only one row or column is left.',
  ],
  examples: [{ args: [[[4, 9, 0], [7, -2, 5], [1, 8, 3], [6, 2, -1]]], result: [4, 9, 0, 5, 3, -1, 2, 6, 1, 7, -2, 8] }],
  edges: {
    'one cell': [[[7]]],
    'one row': [numbered(1, 10)],
    'one column': [numbered(10, 1)],
    'two rows': [numbered(2, 4)],
    'two columns': [numbered(4, 2)],
    'a cell is left in the middle': [numbered(5, 5)],
    'a row is left in the middle': [numbered(3, 6)],
    'a column is left in the middle': [numbered(6, 3)],
    'only zeros': [[[0, 0], [0, 0]]],
    'values that might mark a seen cell': [[[1, 0, -1], [100, -100, 0], [-1, 100, -100]]],
  },
});
