import { defineProblem, drawn, grid, int, text } from 'tsjudge';

const cell = drawn(text({ min: 1, max: 1, alphabet: '01', means: '"0" or "1"' }), (fc) => fc.constantFrom('0', '1'));

const rows = (...lines: string[]): string[][] => lines.map((line) => [...line]);

export default defineProblem({
  title: 'Counting islands',
  topic: 'graphs',
  difficulty: 'medium',
  points: { correctness: 50, performance: 50 },
  name: 'numIslands',
  params: { grid: grid(cell, { max: 300, small: 8 }) },
  returns: int(0),
  growth: 'N',
  complexity: 'O(cells)',
  hints: [
    'When you come upon land, how can you make sure that the rest of its island is not counted again?',
    'Go through the cells. At each land cell not yet marked, count one island and mark all the land that can be reached from it.',
  ],
  examples: [{ args: [rows('1011', '1001', '0101')], result: 3 }],
  edges: {
    'only water': [rows('00', '00')],
    'one cell of land': [rows('1')],
    'one row': [rows('10110101')],
    'one column': [rows('1', '0', '1', '1')],
    'corners do not join': [rows('101', '010', '101')],
    'joined at the bottom': [rows('10101', '10101', '11111')],
    'a hook to the left': [rows('001', '101', '111')],
    'an island in a lake': [rows('11111', '10001', '10101', '10001', '11111')],
    'the end of a row and the start of the next': [rows('001', '100')],
    'rows and columns whose digits run together alike': [rows('000000000000', '000000000001', ...new Array<string>(9).fill('000000000000'), '010000000000')],
  },
  // Text keys such as "3,4" for the cells seen are slow, and still of the right class.
  limits: { timeFactor: 3 },
});
