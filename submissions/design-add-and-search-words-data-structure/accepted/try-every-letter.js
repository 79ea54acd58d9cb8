var WordDictionary = function () {
  this.words = new Set();
};
WordDictionary.prototype.addWord = function (word) {
  this.words.add(word);
};
WordDictionary.prototype.search = function (word) {
  if (!word.includes('.')) return this.words.has(word);
  return [...'abcdefghijklmnopqrstuvwxyz'].some((c) => this.search(word.replace('.', c)));
};
