class WordDictionary {
  byLength: Record<number, string[]> = {};
  addWord(word: string): void {
    (this.byLength[word.length] ??= []).push(word);
  }
  search(word: string): boolean {
    const wanted = word.split('');
    return (this.byLength[word.length] ?? []).some((it) => wanted.every((c, i) => c === '.' || c === it[i]));
  }
}
