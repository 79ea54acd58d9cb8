import type { Random } from 'tsjudge';

/** The letters along a random walk of at most `length` cells. A careless one may step on a cell again. */
export function walk(board: string[][], length: number, careless: boolean, random: Random): string {
  const path = [[random.int(0, board.length - 1), random.int(0, board[0].length - 1)]];
  while (path.length < length) {
    const [y, x] = path[path.length - 1];
    const onward = [-1, 1]
      .flatMap((step) => [
        [y + step, x],
        [y, x + step],
      ])
      .filter(([row, column]) => board[row]?.[column])
      .filter(([row, column]) => careless || !path.some((cell) => cell[0] === row && cell[1] === column));
    if (onward.length === 0) break;
    path.push(random.pick(onward));
  }
  return path.map(([row, column]) => board[row][column]).join('');
}
