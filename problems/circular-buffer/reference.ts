// The k-th number ever added goes to slot k % capacity, over the oldest one, so nothing is ever moved. The count of
// additions tells both how many are held and where the oldest is. Each call is O(1), apart from toArray().
export class CircularBuffer {
  private readonly slots: number[] = [];
  private added = 0;

  constructor(private readonly capacity: number) {}

  add(x: number): void {
    this.slots[this.added % this.capacity] = x;
    this.added++;
  }

  get(i: number): number | null {
    if (i < 0 || i >= this.size()) return null;
    return this.slots[(this.oldestSlot() + i) % this.capacity];
  }

  size(): number {
    return Math.min(this.added, this.capacity);
  }

  toArray(): number[] {
    const oldest = this.oldestSlot();
    return this.slots.slice(oldest).concat(this.slots.slice(0, oldest));
  }

  private oldestSlot(): number {
    return (this.added - this.size()) % this.capacity;
  }
}
