export class MinStack {
  private topFirst: number[] = [];

  push(val: number): void {
    this.topFirst = [val, ...this.topFirst];
  }

  pop(): void {
    this.topFirst = this.topFirst.slice(1);
  }

  top(): number {
    return this.topFirst[0];
  }

  getMin(): number {
    return Math.min(...this.topFirst);
  }
}
