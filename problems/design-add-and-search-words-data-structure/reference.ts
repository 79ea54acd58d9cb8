interface Branch {
  next: Map<string, Branch>;
  endsWord: boolean;
}

// The words share a tree with one letter on each edge. A letter of the pattern follows one edge and a dot tries all of
// them, so a search costs O(length · 26^dots), however many words there are.
export class WordDictionary {
  private readonly root: Branch = { next: new Map(), endsWord: false };

  addWord(word: string): void {
    let branch = this.root;
    for (const letter of word) {
      const child = branch.next.get(letter) ?? { next: new Map(), endsWord: false };
      branch.next.set(letter, child);
      branch = child;
    }
    branch.endsWord = true;
  }

  search(word: string): boolean {
    const fits = (branch: Branch | undefined, at: number): boolean => {
      if (!branch) return false;
      if (at === word.length) return branch.endsWord;
      if (word[at] !== '.') return fits(branch.next.get(word[at]), at + 1);
      for (const child of branch.next.values()) if (fits(child, at + 1)) return true;
      return false;
    };
    return fits(this.root, 0);
  }
}
