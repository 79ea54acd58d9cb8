class CircularBuffer {
  private items: number[] = [];
  private head = 0;

  constructor(private capacity: number) {}

  add(x: number): void {
    if (this.items.length < this.capacity) {
      this.items.push(x);
    } else {
      this.items[this.head] = x;
      this.head = (this.head + 1) % this.capacity;
    }
  }

  get(i: number): number | null {
    if (i < 0 || i >= this.capacity) return null;
    return this.items[(this.head + i) % this.capacity] || null;
  }

  size(): number {
    return this.items.length;
  }

  toArray(): number[] {
    return [...this.items.slice(this.head), ...this.items.slice(0, this.head)];
  }
}
