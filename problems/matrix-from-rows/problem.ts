import { defineProblem, drawn, int, list, nullable, object, times } from 'tsjudge';
import type { Matrix } from './reference';

const value = int(-1e15, 1e15);
const anyRows = list(list(value, { max: 100_000 }), { max: 100_000 });

function rectangular(rows: number[][]): number[][] {
  const values = rows.flat();
  return rows.map((_, i) => times(rows[0].length, (j) => values[(i * rows[0].length + j) % values.length]));
}

export default defineProblem<[number[][]], Matrix | null>({
  title: 'Matrix from rows',
  topic: 'everyday-lists',
  difficulty: 'easy',
  points: { correctness: 50, performance: 50 },
  params: {
    // Rows of random lengths are nearly always ragged.
    rows: drawn(anyRows, (fc, scale) => {
      const rows = anyRows.arbitrary(fc, scale);
      return fc.oneof(rows, rows.map(rectangular), rows.map(rectangular));
    }),
  },
  rules: {
    'the rows hold at most 1,000,000 values in all': (rows) => rows.reduce((sum, row) => sum + row.length, 0) <= 1e6,
  },
  returns: nullable(object({ rows: int(1), cols: int(1), data: list(value) })),
  growth: 'N',
  complexity: 'O(N + V) for N rows and V values',
  hints: [
    'What must hold for each single row before the values can be laid out flat?',
    'The right number of values in all proves nothing, as a long row can make up for a short one. Check that there is a first row, that it is not empty, and that every row is as long as it.',
  ],
  examples: [
    { args: [[[1, 2, 3], [4, 5, 6]]], result: { rows: 2, cols: 3, data: [1, 2, 3, 4, 5, 6] } },
    { args: [[[1, 2], [3], [4, 5, 6]]], result: null },
  ],
  edges: {
    'no rows': [[]],
    'one empty row': [[[]]],
    'only empty rows': [[[], [], []]],
    'an empty row first': [[[], [1]]],
    'an empty row in the middle': [[[1], [], [2]]],
    'a single zero': [[[0]]],
    'one row': [[[3, 0, -1]]],
    'one column': [[[3], [0], [-1]]],
    'a later row is longer': [[[1], [2], [3, 4]]],
    'the second row is shorter': [[[1, 2], [3], [4, 5]]],
    'ragged between equal ends, with the right total': [[[1, 2], [3, 4, 5], [6], [7, 8]]],
    'values beyond 32 bits': [[[4_294_967_297, -1e15], [16_777_217, 1e15]]],
  },
  large: {
    'a thousand by a thousand': (random) => [times(1000, () => random.ints(1000, 0, 9))],
    'two long rows': (random) => [times(2, () => random.ints(100_000, -9, 9))],
  },
});
