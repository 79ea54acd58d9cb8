var Trie = function () {
  this.words = new Set();
  this.prefixes = new Set();
};
Trie.prototype.insert = function (word) {
  this.words.add(word);
  for (let end = 1; end <= word.length; end++) this.prefixes.add(word.slice(0, end));
};
Trie.prototype.search = function (word) {
  return this.words.has(word);
};
Trie.prototype.startsWith = function (prefix) {
  return this.prefixes.has(prefix);
};
