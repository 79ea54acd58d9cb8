import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

function islandOf(cells: number, height: (row: number, column: number, toAtlantic: number) => number): [number[][]] {
  const width = Math.ceil(Math.sqrt(cells));
  const depth = Math.floor(cells / width);
  return [
    times(depth, (row) => times(width, (column) => height(row, column, Math.min(depth - row, width - column) - 1))),
  ];
}

export default defineGenerators(problem, {
  'a rough hill': (n, random) =>
    islandOf(n, (row, column, toAtlantic) => 50_000 + Math.min(row, column, toAtlantic) + random.int(0, 3)),
  // Every cell is in the answer.
  'level ground': (n) => islandOf(n, () => 100_000),
  // A search from each cell covers the whole plain before it gives up on the Atlantic.
  'a plain behind a sea wall': (n) => islandOf(n, (_row, _column, toAtlantic) => (toAtlantic === 0 ? 90_000 : 10_000)),
});
