import { defineProblem, int, list, object, record, text } from 'tsjudge';
import type { Total } from './reference';

const name = text({ max: 100 });
// A column may be asked for twice, but since nobody would, no test does.
const { arbitrary, boundary } = list(name, { max: 100_000, distinct: true });

export default defineProblem<[Record<string, number>[], string[]], Total[]>({
  title: 'Column totals',
  topic: 'everyday-records',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: {
    rows: list(record(name, int(-1e10, 1e10), { max: 100_000 }), { max: 100_000 }),
    columns: { ...list(name, { max: 100_000 }), arbitrary, boundary },
  },
  rules: {
    'the number of rows times the number of columns is at most 1,000,000': (rows, columns) =>
      rows.length * columns.length <= 1e6,
    'the rows hold at most 1,000,000 cells in all': (rows) =>
      rows.reduce((cells, row) => cells + Object.keys(row).length, 0) <= 1e6,
  },
  size: { min: 0, max: 100_000, of: (rows, columns) => Math.max(rows.length, columns.length) },
  returns: list(object({ key: name, value: int() })),
  growth: 'N',
  complexity: 'O(N * M) for N rows and M columns',
  hints: [
    'What do you get when you read a column that a row lacks? Is it the same for every name?',
    'A missing cell usually reads as undefined, which turns the total into NaN, but "constructor" reads as an inherited function. Add a cell only if it is the row\'s own property.',
  ],
  examples: [
    {
      args: [[{ a: 1, b: 2 }, { b: 5, c: 9 }], ['b', 'a', 'd']],
      result: [{ key: 'b', value: 7 }, { key: 'a', value: 1 }, { key: 'd', value: 0 }],
    },
  ],
  edges: {
    'no rows': [[], ['a', 'b']],
    'no columns': [[{ a: 1 }], []],
    'an empty row': [[{ a: 1 }, {}, { a: 2 }], ['a']],
    'a column that the first row lacks': [[{ a: 1 }, { a: 2, b: 3 }], ['a', 'b']],
    'a total that passes through zero': [[{ a: 4, b: 0 }, { a: -4 }, { a: -1 }], ['a', 'b']],
    'names that look like numbers': [[{ 1: 1, 2: 2, 10: 3, x: 4 }], ['x', '10', '2', '1']],
    'names that differ in case, or are empty': [[{ a: 1, A: 2, '': 4 }], ['A', '', 'a']],
    'names that every object has': [[{ a: 1 }, Object.fromEntries([['valueOf', 2]])], ['constructor', 'valueOf']],
    'a name that sets the prototype': [[Object.fromEntries([['__proto__', 3]]), {}], ['__proto__']],
    'a total beyond 32 bits': [[{ a: 2e9 }, { a: 2e9 }, { a: 1e10 }], ['a']],
  },
});
