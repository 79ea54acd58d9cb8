class CircularBuffer {
  private items: number[] = [];

  constructor(private capacity: number) {}

  add(x: number): void {
    if (this.items.length === this.capacity) this.items.shift();
    this.items.push(x);
  }

  get(i: number): number | null {
    return this.items[i] ?? null;
  }

  size(): number {
    return this.items.length;
  }

  toArray(): number[] {
    return [...this.items];
  }
}
