class Trie {
  slots: (Trie | null)[] = new Array(26).fill(null);
  whole = false;

  insert(word: string): void {
    if (word === '') this.whole = true;
    else (this.slots[word.charCodeAt(0) - 97] ??= new Trie()).insert(word.slice(1));
  }
  search(word: string): boolean {
    return word === '' ? this.whole : !!this.slots[word.charCodeAt(0) - 97]?.search(word.slice(1));
  }
  startsWith(prefix: string): boolean {
    return prefix === '' || !!this.slots[prefix.charCodeAt(0) - 97]?.startsWith(prefix.slice(1));
  }
}
