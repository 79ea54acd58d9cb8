var LRUCache = function (capacity) {
  this.room = capacity;
  this.held = new Map();
};
LRUCache.prototype.get = function (key) {
  const value = this.held.get(key);
  if (value === undefined) return -1;
  this.put(key, value);
  return value;
};
LRUCache.prototype.put = function (key, value) {
  this.held.delete(key);
  this.held.set(key, value);
  if (this.held.size > this.room) {
    const [oldest] = this.held.keys();
    this.held.delete(oldest);
  }
};
