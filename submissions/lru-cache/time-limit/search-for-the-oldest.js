class LRUCache {
  constructor(capacity) {
    this.room = capacity;
    this.held = new Map();
    this.clock = 0;
  }
  get(key) {
    const entry = this.held.get(key);
    if (!entry) return -1;
    entry.used = this.clock++;
    return entry.value;
  }
  put(key, value) {
    this.held.set(key, { key, value, used: this.clock++ });
    if (this.held.size > this.room) {
      const oldest = Object.values(Object.fromEntries(this.held)).reduce((a, b) => (a.used < b.used ? a : b));
      this.held.delete(oldest.key);
    }
  }
}
