class Trie {
  words = new Set<string>();
  insert(word: string) {
    this.words.add(word);
  }
  search(word: string) {
    return this.words.has(word);
  }
  startsWith(prefix: string) {
    for (const word of this.words) if (word.startsWith(prefix)) return true;
    return false;
  }
}
