class CircularBuffer {
  private items = new Map<number, number>();
  private first = 0;

  constructor(private capacity: number) {}

  add(x: number) {
    this.items.set(this.first + this.items.size, x);
    if (this.items.size > this.capacity) this.items.delete(this.first++);
  }

  get(i: number) {
    return this.items.get(this.first + i) ?? null;
  }

  size() {
    return this.items.size;
  }

  toArray() {
    return [...this.items.values()];
  }
}
