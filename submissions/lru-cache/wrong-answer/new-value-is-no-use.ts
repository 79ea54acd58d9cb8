class LRUCache {
  held = new Map<number, number>();
  constructor(private room: number) {}
  get(key: number): number {
    const value = this.held.get(key);
    if (value === undefined) return -1;
    this.held.delete(key);
    this.held.set(key, value);
    return value;
  }
  put(key: number, value: number): void {
    this.held.set(key, value);
    if (this.held.size > this.room) this.held.delete(this.held.keys().next().value!);
  }
}
