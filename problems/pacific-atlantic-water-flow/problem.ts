import { anyOrder, defineProblem, grid, int, list } from 'tsjudge';

export default defineProblem<[number[][]], number[][]>({
  title: 'Water to both oceans',
  topic: 'graphs',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'pacificAtlantic',
  params: { heights: grid(int(0, 100_000), { max: 200 }) },
  returns: list(list(int(0, 199), { min: 2, max: 2 })),
  check: anyOrder(),
  growth: 'N',
  complexity: 'O(cells)',
  hints: [
    'Following the water from every cell covers the same ground many times. Try starting where it ends.',
    'From all the coast of one ocean, mark what can be reached without ever going down. Do so for the other, and keep the cells with both marks.',
  ],
  examples: [{ args: [[[1, 2, 6], [3, 9, 2], [7, 1, 1]]], result: [[0, 2], [1, 1], [2, 0]] }],
  edges: {
    'one cell': [[[0]]],
    'one row': [[[3, 1, 2]]],
    'one column': [[[3], [1], [2]]],
    'level ground at zero': [[[0, 0, 0], [0, 0, 0], [0, 0, 0]]],
    'a pit': [[[5, 5, 5], [5, 0, 5], [5, 5, 5]]],
    'no flow across a corner': [[[0, 9, 9], [9, 5, 9], [9, 9, 0]]],
    'a valley that turns back': [[[9, 9, 9, 9, 9], [1, 2, 3, 4, 9], [9, 9, 9, 5, 9], [9, 8, 7, 6, 9], [9, 0, 9, 9, 9], [9, 0, 9, 9, 9]]],
    'the greatest heights': [[[100_000, 99_999], [99_999, 100_000]]],
  },
  // Text keys such as "3,4" for the cells seen are slow, and still of the right class.
  limits: { timeFactor: 4 },
});
