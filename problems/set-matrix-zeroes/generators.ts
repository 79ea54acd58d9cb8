import { defineGenerators, times } from 'tsjudge';
import problem from './problem';

function squareOf(cells: number, valueAt: (row: number, column: number, side: number) => number): [number[][]] {
  const side = Math.round(Math.sqrt(cells));
  return [times(side, (row) => times(side, (column) => valueAt(row, column, side)))];
}

export default defineGenerators(problem, {
  'a few zeros': (n, random) =>
    squareOf(n, (_row, _column, side) => (random.chance(0.5 / side) ? 0 : random.int(-(2 ** 31), 2 ** 31 - 1))),
  // Many zeros clear each line again, and yet some cells must stay.
  'a block of zeros': (n, random) =>
    squareOf(n, (row, column, side) => (Math.min(row, column) >= side / 2 ? 0 : random.int(1, 9))),
});
