// Nothing below an entry changes while it is in the stack, so the least number from there down can be worked out once,
// when it is pushed. Each call is O(1).
export class MinStack {
  private readonly entries: { value: number; least: number }[] = [];

  push(val: number): void {
    this.entries.push({ value: val, least: this.entries.length > 0 ? Math.min(val, this.getMin()) : val });
  }

  pop(): void {
    this.entries.pop();
  }

  top(): number {
    return this.entries[this.entries.length - 1].value;
  }

  getMin(): number {
    return this.entries[this.entries.length - 1].least;
  }
}
