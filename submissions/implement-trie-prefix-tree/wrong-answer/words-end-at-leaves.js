class Trie {
  root = {};
  insert(word) {
    let at = this.root;
    for (const c of word) at = at[c] ??= {};
  }
  walk(word) {
    return [...word].reduce((at, c) => at?.[c], this.root);
  }
  search(word) {
    const at = this.walk(word);
    return !!at && Object.keys(at).length === 0;
  }
  startsWith(prefix) {
    return !!this.walk(prefix);
  }
}
