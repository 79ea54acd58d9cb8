export class CircularBuffer {
  private held: number[] = [];

  constructor(private readonly capacity: number) {}

  add(x: number): void {
    this.held = [...this.held, x].slice(-this.capacity);
  }

  get(i: number): number | null {
    return this.held.find((_, index) => index === i) ?? null;
  }

  size(): number {
    return this.held.length;
  }

  toArray(): number[] {
    return [...this.held];
  }
}
