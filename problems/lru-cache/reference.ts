class Entry {
  older: Entry = this;
  newer: Entry = this;
  key = 0;
  value = 0;
}

// The entries form a ring in the order of their last use, closed by a blank one so that no end is a special case. The
// map finds an entry, and its two links let it leave its place at once. Each call is O(1).
export class LRUCache {
  private readonly entries = new Map<number, Entry>();
  private readonly ends = new Entry();

  constructor(private readonly capacity: number) {}

  get(key: number): number {
    const entry = this.entries.get(key);
    if (!entry) return -1;
    this.makeNewest(entry);
    return entry.value;
  }

  put(key: number, value: number): void {
    const entry = this.entries.get(key) ?? new Entry();
    entry.key = key;
    entry.value = value;
    this.entries.set(key, entry);
    this.makeNewest(entry);
    if (this.entries.size > this.capacity) {
      const oldest = this.ends.newer;
      this.unlink(oldest);
      this.entries.delete(oldest.key);
    }
  }

  private makeNewest(entry: Entry): void {
    this.unlink(entry);
    entry.older = this.ends.older;
    entry.newer = this.ends;
    entry.older.newer = entry;
    this.ends.older = entry;
  }

  private unlink({ older, newer }: Entry): void {
    older.newer = newer;
    newer.older = older;
  }
}
