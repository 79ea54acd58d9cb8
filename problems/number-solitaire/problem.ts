import { defineProblem, int, list, times } from 'tsjudge';

export default defineProblem({
  title: 'Number solitaire',
  topic: 'dynamic-programming',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  params: { A: list(int(-10_000, 10_000), { min: 2, max: 100_000, small: 18 }) },
  returns: int(),
  growth: 'N',
  // Recursion with a Map of results is ordinary here, and makes six lookups for each cell.
  limits: { timeFactor: 2 },
  hints: [
    'From which cells can the counter have come to a given cell?',
    "Work out the best score on reaching each cell, from left to right. It is that cell's number plus the best of the scores in the up to six cells before it.",
  ],
  examples: [{ args: [[1, -2, 0, 9, -1, -2]], result: 8 }],
  edges: {
    'two cells': [[3, 4]],
    'two cells of the least value': [[-10_000, -10_000]],
    'all positive': [[1, 2, 3, 4, 5, 6, 7, 8]],
    'only zeros': [[0, 0, 0, 0, 0, 0, 0, 0]],
    'a negative first cell': [[-5, 1, 1]],
    'a negative last cell': [[1, 1, -5]],
    'five bad cells can be skipped': [[1, -9, -9, -9, -9, -9, 1]],
    'six bad cells cannot': [[1, -9, -9, -4, -9, -9, -9, 1]],
    'the best cell in reach is the wrong one': [[0, -1, -9, -9, -9, -9, -2, -9, -9, -9, -9, -9, 0]],
    'the longest move is the wrong one': [[0, -9, -9, -1, -9, -9, -9, -9, -9, 0]],
    'the score passes through zero': [[2, -2, -9, -9, -9, -9, -9, -1, -3]],
    'scores of one and two digits': [[9, 1, -8, -1, 0]],
  },
  large: {
    'the greatest score': () => [times(100_000, () => 10_000)],
    'the least score': () => [times(100_000, () => -10_000)],
  },
});
