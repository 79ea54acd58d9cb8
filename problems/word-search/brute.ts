export function exist(board: string[][], word: string): boolean {
  const cells = board.flatMap((letters, y) => letters.map((letter, x) => ({ letter, x, y })));
  let paths: (typeof cells)[] = [[]];
  for (const letter of word) {
    paths = paths.flatMap((path) => {
      const last = path.at(-1);
      return cells
        .filter((cell) => cell.letter === letter && !path.includes(cell))
        .filter(({ x, y }) => !last || Math.abs(x - last.x) + Math.abs(y - last.y) === 1)
        .map((cell) => [...path, cell]);
    });
  }
  return paths.length > 0;
}
