interface Branch {
  next: Map<string, Branch>;
  endsWord: boolean;
}

// Each branch stands for the letters on the way down to it, so words that begin alike share their first branches.
// Every call takes one step for each letter, however many words there are: O(length).
export class Trie {
  private readonly root: Branch = { next: new Map(), endsWord: false };

  insert(word: string): void {
    let branch = this.root;
    for (const letter of word) {
      const child = branch.next.get(letter) ?? { next: new Map(), endsWord: false };
      branch.next.set(letter, child);
      branch = child;
    }
    branch.endsWord = true;
  }

  search(word: string): boolean {
    return this.branchOf(word)?.endsWord ?? false;
  }

  startsWith(prefix: string): boolean {
    return this.branchOf(prefix) !== undefined;
  }

  private branchOf(letters: string): Branch | undefined {
    let branch: Branch | undefined = this.root;
    for (const letter of letters) branch = branch?.next.get(letter);
    return branch;
  }
}
