class WordDictionary {
  root = { kids: {} };
  addWord(word) {
    let at = this.root;
    for (const c of word) at = at.kids[c] ??= { kids: {} };
    at.end = true;
  }
  search(word) {
    let at = this.root;
    for (const c of word) {
      at = c === '.' ? Object.values(at.kids)[0] : at.kids[c];
      if (!at) return false;
    }
    return at.end === true;
  }
}
