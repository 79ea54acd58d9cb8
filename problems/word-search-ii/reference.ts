interface Branch {
  next: Map<string, Branch>;
  word?: string;
}

// All the words go into a tree with one letter on each edge. One search then walks the board and the tree together, and
// turns back where no word goes on. After the tree is built, that is O(cells · 3^length) for any number of words.
export function findWords(board: string[][], words: string[]): string[] {
  const root: Branch = { next: new Map() };
  for (const word of words) {
    let branch = root;
    for (const letter of word) {
      const child = branch.next.get(letter) ?? { next: new Map() };
      branch.next.set(letter, child);
      branch = child;
    }
    branch.word = word;
  }

  const found = new Set<string>();
  const visit = (row: number, column: number, parent: Branch): void => {
    const letter = board[row]?.[column];
    const branch = parent.next.get(letter);
    if (!branch) return;
    if (branch.word) found.add(branch.word);
    board[row][column] = '';
    visit(row - 1, column, branch);
    visit(row + 1, column, branch);
    visit(row, column - 1, branch);
    visit(row, column + 1, branch);
    board[row][column] = letter;
  };
  for (const row of board.keys()) for (const column of board[row].keys()) visit(row, column, root);
  return [...found];
}
