function fits(word: string, pattern: string): boolean {
  if (word.length !== pattern.length) return false;
  for (let i = 0; i < word.length; i++) if (pattern[i] !== '.' && pattern[i] !== word[i]) return false;
  return true;
}

export class WordDictionary {
  private readonly words: string[] = [];

  addWord(word: string): void {
    this.words.push(word);
  }

  search(pattern: string): boolean {
    return this.words.some((word) => fits(word, pattern));
  }
}
