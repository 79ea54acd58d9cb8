class CircularBuffer {
  private items: number[] = [];
  private head = 0;
  private tail = 0;

  constructor(private capacity: number) {}

  add(x: number): void {
    if (this.items.length === this.capacity) this.head = (this.head + 1) % this.capacity;
    this.items[this.tail] = x;
    this.tail = (this.tail + 1) % this.capacity;
  }

  get(i: number): number | null {
    return i >= 0 && i < this.size() ? this.items[(this.head + i) % this.capacity] : null;
  }

  size(): number {
    return (this.tail - this.head + this.capacity) % this.capacity;
  }

  toArray(): number[] {
    return Array.from({ length: this.size() }, (_, i) => this.get(i)!);
  }
}
