import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

function mapOf(cells: number, isLand: (row: number, column: number) => boolean): [string[][]] {
  const width = Math.ceil(Math.sqrt(cells));
  return [times(Math.floor(cells / width), (row) => times(width, (column) => (isLand(row, column) ? '1' : '0')))];
}

export default defineGenerators(problem, {
  'ragged islands': (n, random) => mapOf(n, () => random.chance(0.55)),
  // A search that marks a cell only when it leaves the queue may queue it once for each way there.
  'all land': (n) => mapOf(n, () => true),
  // Any work on the whole map for each island costs N² here.
  'a chessboard': (n) => mapOf(n, (row, column) => (row + column) % 2 === 0),
});
